package org.dot8.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.dot8.messages.Dot8Exception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    private final Readings read = new Readings();

    @TempDir
    Path folder;

    @Test
    void aDamagedWordFileGetsARemedy() throws Exception {
        assertRefused(
                written("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1"), "Word file is damaged", "save it as DOCX");
    }

    @Test
    void aWordFileWithDamageAnywhereIsReadOrRefusedWithASentence() throws Exception {
        assertNoCrash(Files.readAllBytes(Samples.copy("schoolwork/word97.doc", folder)));
    }

    @Test
    void randomBytesGetARemedy() throws Exception {
        var random = new Random(1);
        for (int round = 0; round < 20; round++) {
            byte[] bytes = new byte[3000];
            random.nextBytes(bytes);
            assertRefused(Files.write(folder.resolve("noise"), bytes), "not text", "save it as DOCX");
            assertRefused(Files.write(folder.resolve("noise.md"), bytes), "not text", "save it as DOCX");
        }
    }

    @Test
    void aScanGetsARemedy() throws Exception {
        Path picture = Samples.FAQ.resolve("ru/images/home.png");
        Path file = folder.resolve("scan");
        try (var pdf = onePage()) {
            try (var content = new PDPageContentStream(pdf, pdf.getPage(0))) {
                content.drawImage(PDImageXObject.createFromFile(picture.toString(), pdf), 0, 0);
            }
            pdf.save(file.toFile());
        }
        assertRefused(file, "no text layer", "OCR");
        assertRefused(picture, "picture", "OCR");
    }

    @Test
    void encryptedDocumentsGetARemedy() throws Exception {
        Path file = folder.resolve("secret");
        try (var pdf = onePage()) {
            pdf.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
            pdf.save(file.toFile());
        }
        assertRefused(file, "encrypted", "without the password");
        Samples.zip(
                file,
                Map.of(
                        "content.xml",
                        "?",
                        "META-INF/manifest.xml",
                        "<manifest><file><encryption-data/></file></manifest>"));
        assertRefused(file, "encrypted");
    }

    @ParameterizedTest
    @CsvSource({"<FictionBook><body>, <section>", "<html>, <div>", "<html>, <span>", "{\\rtf1, {"})
    void endlessNestingIsRefused(String start, String opening) throws Exception {
        assertRefused(written(start + opening.repeat(100_000)), "nested more than 200");
    }

    @Test
    void aPdfThatUnpacksPastTheLimitIsRefused() throws Exception {
        Path file = folder.resolve("large");
        try (var pdf = onePage()) {
            var content = new PDStream(pdf);
            try (OutputStream out = content.createOutputStream(COSName.FLATE_DECODE)) {
                out.write(" ".repeat(65 << 20).getBytes(US_ASCII));
            }
            pdf.getPage(0).setContents(content);
            pdf.save(file.toFile());
        }
        assertRefused(file, "larger than 64 MiB");
    }

    @Test
    void aPdfWhoseFormsMultiplyIsRefused() throws Exception {
        Path file = folder.resolve("endless");
        try (var pdf = onePage()) {
            PDFormXObject inner = null;
            for (int depth = 0; depth < 30; depth++) {
                var form = new PDFormXObject(pdf);
                form.setResources(new PDResources());
                try (var content = new PDFormContentStream(form)) {
                    for (int copy = 0; inner != null && copy < 10; copy++) {
                        content.drawForm(inner);
                    }
                }
                inner = form;
            }
            try (var content = new PDPageContentStream(pdf, pdf.getPage(0))) {
                content.drawForm(inner);
            }
            pdf.save(file.toFile());
        }
        assertRefused(file, "drawing steps");
    }

    @Test
    void markupOfAnUnknownKindIsNotEmbossedAsText() throws Exception {
        assertRefused(written("<?xml version='1.0'?><wordDocument/>"), "--format text");
    }

    @Test
    void nothingThatADocumentPointsToIsFetched() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "тайна");
        try (var server = ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/";
            String doctype =
                    "<!DOCTYPE FictionBook SYSTEM '%s' [<!ENTITY own SYSTEM '%s'>]>".formatted(address, secret.toUri());

            assertRefused(written(doctype + "<FictionBook><body><p>&own;</p></body></FictionBook>"), "&own;");
            assertThat(read.blocks(written(doctype + "<FictionBook><body><p>a</p></body></FictionBook>")))
                    .containsExactly("a");
            assertThat(read.blocks(written(
                            "<html><link href=%1$s><img src=%1$s><iframe src=%1$s></iframe>a".formatted(address))))
                    .containsExactly("![рисунок]![объект]a");
            server.configureBlocking(false);
            assertThat(server.accept()).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"docx", "odt", "rtf", "fb2", "epub"})
    void aDamagedFileIsReadOrRefusedWithASentence(String format) throws Exception {
        byte[] whole = Files.readAllBytes(Samples.lesson(folder, format));
        Path file = Files.write(folder.resolve("damaged"), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> read.blocks(file)).isInstanceOf(Dot8Exception.class);
        assertNoCrash(whole);
    }

    private void assertNoCrash(byte[] whole) throws IOException {
        Path file = folder.resolve("damaged");
        var random = new Random(1);
        for (int round = 0; round < 100; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
            try {
                read.blocks(Files.write(file, damaged));
            } catch (Dot8Exception refusal) {
                assertThat(refusal).message().doesNotContain("Exception");
            }
        }
    }

    private static PDDocument onePage() {
        var pdf = new PDDocument();
        pdf.addPage(new PDPage());
        return pdf;
    }

    private Path written(String bytes) throws IOException {
        return Files.writeString(folder.resolve("document"), bytes, ISO_8859_1);
    }

    private void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> read.blocks(file))
                .isInstanceOf(Dot8Exception.class)
                .hasMessageContainingAll(words);
    }
}
