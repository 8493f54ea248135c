package org.dot8.service.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dot8.adapters.display.Catalogue;
import org.dot8.export.NvdaAddon;
import org.dot8.service.Main;
import org.dot8.tables.BrailleTable;
import picocli.AutoComplete;

/** Writes the files that follow from the program itself into a {@code share} folder, for {@code scripts/package}. */
final class PackageFiles {
    private PackageFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        write(share.resolve("udev/70-dot8.rules"), UdevRules.of(Catalogue.entries()));
        write(
                share.resolve("bash-completion/completions/dot8"),
                AutoComplete.bash("dot8", Main.dispatcher().described()).replaceFirst("#!.*\n", ""));
        write(share.resolve("man/man1/dot8.1"), manPage(Locale.ENGLISH));
        write(share.resolve("man/ru/man1/dot8.1"), manPage(Locale.forLanguageTag("ru")));
        try (OutputStream out = Files.newOutputStream(share.resolve("dot8-tables.nvda-addon"))) {
            List<BrailleTable> tables = BrailleTable.builtInNames().stream()
                    .map(BrailleTable::builtIn)
                    .toList();
            NvdaAddon.write(tables, PackageFiles.class.getPackage().getImplementationVersion(), out);
        }
    }

    private static String manPage(Locale language) {
        Locale.setDefault(language);
        return ManPage.of(Main.dispatcher().described());
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, text);
    }
}
