package org.dot8.service.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Optional;
import org.dot8.louis.LouisCode;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.messages.Spelling;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;

/** Finds the table that a user names. */
public final class Tables {
    public static final String DEFAULT = "gost";
    public static final String FOR_SIX_DOTS = "literary";

    private static final Messages MESSAGES = Messages.of(Tables.class);
    private static final String LOUIS = "louis:";

    private Tables() {}

    /** Loads any code. liblouis then runs in this process, which therefore must not be the daemon. */
    public static BrailleCode code(String name) throws IOException {
        Optional<String> louisTable = louisTable(name);
        return louisTable.isPresent() ? new LouisCode(name, louisTable.get()) : load(name);
    }

    /** Loads a built-in table. For names that come over a socket, which must not make the daemon read files. */
    public static BrailleTable builtIn(String name) throws IOException {
        String plainName = name.toLowerCase(Locale.ROOT);
        if (BrailleTable.builtInNames().contains(plainName)) {
            return BrailleTable.builtIn(plainName);
        }
        if (louisTable(name).isPresent()) {
            throw MESSAGES.failure("table.louis", name);
        }
        var names = new ArrayList<>(BrailleTable.builtInNames());
        String sentence = MESSAGES.get("table.unknown", name, String.join(", ", names));
        names.add(FOR_SIX_DOTS);
        throw new Dot8Exception(Spelling.withHint(sentence, name, names));
    }

    /** Tells whether a name stands for a code that comes with the program, so that a caller may ask the daemon for it. */
    public static boolean needsNoFile(String name) {
        return BrailleTable.builtInNames().contains(name)
                || louisTable(name)
                        .filter(table -> table.matches("\\w[\\w.-]*"))
                        .isPresent();
    }

    /** Returns the liblouis table that a name stands for, if it does. */
    public static Optional<String> louisTable(String name) {
        if (name.equals(FOR_SIX_DOTS)) {
            return Optional.of("ru-litbrl.ctb");
        }
        return name.startsWith(LOUIS) ? Optional.of(name.substring(LOUIS.length())) : Optional.empty();
    }

    /** Loads a built-in table, or a user's own from a file. A built-in name wins; {@code ./uk} names a file. */
    public static BrailleTable load(String nameOrFile) throws IOException {
        if (BrailleTable.builtInNames().contains(nameOrFile) || nameOrFile.indexOf(0) >= 0) {
            return builtIn(nameOrFile);
        }
        Path file = Path.of(nameOrFile);
        boolean namesFile = (nameOrFile.contains("/") && !nameOrFile.startsWith(LOUIS)) || Files.exists(file);
        return namesFile && !Files.isDirectory(file) ? BrailleTable.read(file) : builtIn(nameOrFile);
    }
}
