package org.dot8.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dot8.manuscript.PlainText;
import org.dot8.messages.Dot8Exception;
import org.dot8.tables.BrailleTable;
import org.dot8.testing.Fuzzing;
import org.dot8.text.TextInput;
import org.dot8.wording.Wording;

/**
 * Every reader: a file is refused with a sentence, or all its blocks can be worded. The first byte picks the name's
 * ending. A changed ZIP file would only ever fail its checksum, so one is given as its parts, and packed here.
 */
class DocumentsFuzzTest extends Fuzzing {
    private static final List<String> ENDINGS = List.of(
            "txt", "md", "docx", "doc", "odt", "fodt", "rtf", "html", "mht", "fb2", "epub", "pdf", "brf", "pef");
    private static final String PART = "\n@part ";
    private static final int LARGEST_SEED = 40_000;
    private static final Wording WORDING = new Wording(BrailleTable.standard());
    private static final String PEF = """
            <pef xmlns="http://www.daisy.org/ns/2008/pef" version="2008-1"><head/><body>
            <volume cols="4" rows="3" rowgap="0" duplex="true"><section><page><row rowgap="1">⠁⠃</row></page></section>
            </volume></body></pef>""";

    @Override
    protected List<byte[]> seeds() throws Exception {
        Path resources = Path.of("src/test/resources/org/dot8/documents");
        var samples = new ArrayList<>(files(resources));
        samples.addAll(files(resources.resolve("schoolwork")));
        Path folder = Files.createTempDirectory(scratch(""), "lesson");
        Path lesson = Samples.copy("lesson.md", folder);
        for (String format : List.of("docx", "odt", "rtf", "html", "fb2", "epub")) {
            samples.add(Files.move(Samples.pandoc(lesson, folder, format), folder.resolve("lesson." + format)));
        }

        var seeds = new ArrayList<>(List.of(
                picking(ENDINGS.indexOf("pef"), PEF),
                picking(ENDINGS.indexOf("brf"), ",A B\r\n#A\f"),
                picking(ENDINGS.indexOf("txt"), "⠁⠃\n⡁\f")));
        for (Path sample : samples) {
            int ending = ENDINGS.indexOf(sample.toString().replaceFirst(".*\\.", ""));
            byte[] bytes = Files.readAllBytes(sample);
            seeds.add(picking(Math.max(0, ending), Recognition.isZip(bytes) ? unpacked(bytes) : bytes));
        }
        return seeds.stream().filter(seed -> seed.length <= LARGEST_SEED).toList();
    }

    @Override
    protected void feed(byte[] input) throws IOException {
        Path file = Files.write(scratch("document." + picked(ENDINGS, input)), packed(rest(input)));
        var reading = new Documents.Reading(Optional.empty(), TextInput.AUTO, PlainText.Mode.LINES, remark -> {});
        try (Documents documents = Documents.open(List.of(file.toString()), reading)) {
            if (documents.all().get(0) instanceof Document.Text text) {
                text.manuscript()
                        .writeTo(block -> assertThat(WORDING.lines(block)).doesNotContainNull());
            }
        } catch (Dot8Exception refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    private static byte[] unpacked(byte[] archive) throws IOException {
        var parts = new ByteArrayOutputStream();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.getName().matches(".*(theme|[sS]ettings|fontTable|Thumbnails|\\.png).*")) {
                    parts.write((PART + entry.getName() + "\n").getBytes(UTF_8));
                    zip.transferTo(parts);
                }
            }
        }
        return parts.toByteArray();
    }

    private static byte[] packed(byte[] bytes) throws IOException {
        String parts = new String(bytes, ISO_8859_1);
        if (!parts.startsWith(PART)) {
            return bytes;
        }
        var archive = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(archive)) {
            zip.setLevel(0);
            var names = new HashSet<String>();
            for (String part : parts.substring(PART.length()).split(PART, -1)) {
                String[] nameAndContent = part.split("\n", 2);
                if (nameAndContent.length == 2 && nameAndContent[0].length() < 200 && names.add(nameAndContent[0])) {
                    zip.putNextEntry(new ZipEntry(nameAndContent[0]));
                    zip.write(nameAndContent[1].getBytes(ISO_8859_1));
                }
            }
        }
        return archive.toByteArray();
    }
}
