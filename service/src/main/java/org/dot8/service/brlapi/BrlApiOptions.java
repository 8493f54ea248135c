package org.dot8.service.brlapi;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of {@code serve} that concern screen readers, as a picocli mixin. */
public final class BrlApiOptions {
    @Option(names = "--brlapi", paramLabel = "ADDRESS")
    List<String> addresses = new ArrayList<>();

    @Option(names = "--brlapi-auth", paramLabel = "RULE")
    List<String> rules = new ArrayList<>();
}
