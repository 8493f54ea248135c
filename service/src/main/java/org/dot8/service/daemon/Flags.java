package org.dot8.service.daemon;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dot8.service.daemon.brlapi.BrlApiFlags;
import org.dot8.service.daemon.embossing.EmbossingFlags;

/** The settings from the command line, which win over the configuration at every reload. */
public record Flags(
        Optional<Path> config,
        List<String> displays,
        Optional<String> table,
        Optional<String> console,
        Optional<Path> stateFolder,
        EmbossingFlags embossing,
        BrlApiFlags brlapi) {}
