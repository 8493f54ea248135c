package org.dot8.service.embossing;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of {@code serve} that concern embossers, as a picocli mixin. */
public final class EmbossingOptions {
    @Option(names = "--embosser", paramLabel = "NAME=SPEC")
    List<String> embossers = new ArrayList<>();
}
