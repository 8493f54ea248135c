package org.dot8.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dot8.tables.BrailleTable;

/** Writes an add-on for NVDA that holds liblouis tables and no code. */
public final class NvdaAddon {
    /** The first version whose add-ons may bring tables. */
    private static final String OLDEST_NVDA = "2024.3";
    /** NVDA turns off an add-on that names a version before its last change of interface. It does not mean a test. */
    private static final String NEWEST_NVDA = "2026.1";

    private NvdaAddon() {}

    public static void write(List<BrailleTable> tables, String version, OutputStream out) throws IOException {
        String name = tables.size() == 1 ? Titles.identifier(tables.get(0)) : "dot8-tables";
        String identity = entry("name", name)
                + entry("author", "dot8")
                + entry("version", version)
                + entry("minimumNVDAVersion", OLDEST_NVDA)
                + entry("lastTestedNVDAVersion", NEWEST_NVDA);
        var zip = new ZipOutputStream(out);
        add(zip, "manifest.ini", identity + words(tables, Locale.ENGLISH, "contracted = False\n"));
        add(zip, "locale/ru/manifest.ini", words(tables, Titles.RUSSIAN, ""));
        for (BrailleTable table : tables) {
            add(zip, "brailleTables/" + fileName(table), LiblouisTable.of(table));
        }
        zip.finish();
    }

    private static String words(List<BrailleTable> tables, Locale language, String traits) {
        String summary = tables.size() == 1 ? Titles.of(tables.get(0), language) : Titles.sentence(language, "summary");
        var text = new StringBuilder(entry("summary", summary))
                .append(entry("description", Titles.sentence(language, "description")))
                .append("[brailleTables]\n");
        for (BrailleTable table : tables) {
            text.append("[[" + fileName(table) + "]]\n")
                    .append(entry("displayName", Titles.of(table, language)))
                    .append(traits);
        }
        return text.toString();
    }

    private static String fileName(BrailleTable table) {
        return Titles.identifier(table) + ".utb";
    }

    /** Without the quotes, a comma would make a list. */
    private static String entry(String key, String text) {
        return key + " = \"" + text + "\"\n";
    }

    private static void add(ZipOutputStream zip, String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(UTF_8));
    }
}
