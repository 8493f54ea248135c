package org.dot8.service.cli.cups;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The options of a CUPS job, and what they mean to {@code dot8 print}. */
final class CupsOptions {
    private static final Messages MESSAGES = Messages.of(CupsOptions.class);
    private static final Pattern OPTION = Pattern.compile("(?:\\\\.|[^\\\\\\s])++", Pattern.DOTALL);
    private static final Pattern PPD_DEFAULT = Pattern.compile("\\*Default(Duplex|Table): *(\\S+)\\s*");
    private static final List<String> PASSED_ON = List.of("encoding", "paper", "cells", "lines");

    /** Whoever can print may set the table, so it must not name a file. */
    private static final Pattern TABLE = Pattern.compile("[\\w-]+|louis:\\w[\\w.-]*");

    private final Map<String, String> values = new HashMap<>();

    /** Reads the backend's fifth argument, in which a backslash protects the next character. */
    CupsOptions(String argument) {
        for (Matcher option = OPTION.matcher(argument); option.find(); ) {
            String[] parts = option.group().replaceAll("(?s)\\\\(.)", "$1").split("=", 2);
            values.put(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "true");
        }
    }

    /** Adds what the administrator has chosen for the queue, which CUPS keeps in the PPD and does not pass. */
    void addDefaults(Path ppd) throws IOException {
        for (String line : Files.readAllLines(ppd, ISO_8859_1)) {
            Matcher setting = PPD_DEFAULT.matcher(line);
            // A PPD has to have some default for the sides; "None" leaves them to the embosser's configuration.
            if (setting.matches() && !setting.group(2).equals("None")) {
                values.putIfAbsent(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2));
            }
        }
    }

    Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    List<String> printOptions() throws Dot8Exception {
        var options = new ArrayList<String>();
        value("page-ranges").ifPresent(ranges -> options.add("--pages=" + ranges));
        value("page-set").ifPresent(set -> options.add("--page-set=" + set));
        String order = value("outputorder").orElse("normal").toLowerCase(Locale.ROOT);
        if (order.equals("reverse")) {
            options.add("--reverse");
        } else if (!order.equals("normal")) {
            throw MESSAGES.failure("cups.order", order);
        }
        value("sides")
                .map(sides -> sides.startsWith("two-sided"))
                .or(() -> value("duplex").map(duplex -> duplex.startsWith("Duplex") || duplex.equals("true")))
                .ifPresent(both -> options.add(both ? "--duplex" : "--no-duplex"));
        String table = value("table").orElse("Default");
        if (!TABLE.matcher(table).matches()) {
            throw MESSAGES.failure("cups.table", table);
        }
        if (!table.equals("Default")) {
            options.add("--table=" + table);
        }
        PASSED_ON.forEach(name -> value(name).ifPresent(value -> options.add("--" + name + "=" + value)));
        return options;
    }
}
