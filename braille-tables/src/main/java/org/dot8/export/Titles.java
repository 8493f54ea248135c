package org.dot8.export;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleTable;

/** What other programs call our tables. Both languages go into an export, whatever the user's own. */
final class Titles {
    static final Locale RUSSIAN = Locale.forLanguageTag("ru");

    private static final int LONGEST_NAME = 60;

    private Titles() {}

    static String sentence(Locale language, String key) {
        return Messages.of(Titles.class).bundle(language).getString(key);
    }

    static String of(BrailleTable table, Locale language) {
        String name = isBuiltIn(table) ? sentence(language, "table." + table.name()) : ownName(table);
        return String.format(sentence(language, "title"), name);
    }

    static String heading(BrailleTable table) {
        return of(table, Locale.ENGLISH);
    }

    /** Returns a name in ASCII. A checksum keeps apart users' tables whose names have other letters. */
    static String identifier(BrailleTable table) {
        if (isBuiltIn(table)) {
            return "dot8-" + table.name();
        }
        String name = ownName(table);
        String ascii = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        return "dot8-own-" + ascii + HexFormat.of().toHexDigits(name.hashCode());
    }

    /** A file's name may hold anything, and must stay text in a comment and in NVDA's manifest. */
    private static String ownName(BrailleTable table) {
        String file = Path.of(table.name()).getFileName().toString().replaceFirst("(?<=.)\\.\\w+$", "");
        return file.substring(0, Math.min(file.length(), LONGEST_NAME)).replaceAll("[^\\p{L}\\p{N} _.,-]", "_");
    }

    private static boolean isBuiltIn(BrailleTable table) {
        return BrailleTable.builtInNames().contains(table.name());
    }
}
