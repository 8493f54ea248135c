package org.dot8.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the documents that tests print. */
public final class Samples {
    public static final Path FAQ = Path.of("/usr/share/doc/debian/FAQ");

    private Samples() {}

    /** Has pandoc write a lesson with headings, verse, lists, a table, a footnote and a picture. */
    public static Path lesson(Path folder, String format) throws Exception {
        copy("lesson.md", folder);
        Files.copy(FAQ.resolve("ru/images/home.png"), folder.resolve("picture.png"));
        return pandoc(folder.resolve("lesson.md"), folder, format);
    }

    /** Returns the converted file, under a name that says nothing of its format. */
    public static Path pandoc(Path source, Path folder, String format) throws Exception {
        Path converted = folder.resolve("converted");
        Process pandoc = new ProcessBuilder(
                        "pandoc", "-s", "--quiet", source.toString(), "-t", format, "-o", converted.toString())
                .directory(source.getParent().toFile())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(pandoc.getInputStream().readAllBytes(), UTF_8);
        assertThat(pandoc.waitFor()).as(complaints).isZero();
        return converted;
    }

    /** Has LibreOffice save a file in another format, with a profile of its own beside the file. */
    static Path office(Path source, String format) throws Exception {
        Path folder = source.getParent();
        String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
        Process office = new ProcessBuilder(
                        "soffice",
                        profile,
                        "--headless",
                        "--convert-to",
                        format,
                        "--outdir",
                        "saved",
                        source.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(office.getInputStream().readAllBytes(), UTF_8);
        assertThat(office.waitFor()).as(complaints).isZero();
        String name = source.getFileName().toString().replaceFirst("\\.\\w+$", "");
        return folder.resolve("saved").resolve(name + "." + format.replaceFirst(":.*", ""));
    }

    static Path copy(String resource, Path folder) throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream(resource)) {
            return Files.write(folder.resolve(Path.of(resource).getFileName()), in.readAllBytes());
        }
    }

    public static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }
}
