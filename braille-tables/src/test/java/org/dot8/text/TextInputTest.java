package org.dot8.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final String PROSE = "Ёлка стояла в углу, и я всё смотрел на неё.\nПотом пришёл Word 2026.\n";

    static List<String> codes() {
        return List.of(
                "UTF-8",
                "UTF-16LE",
                "UTF-16BE",
                "UTF-32LE",
                "UTF-32BE",
                "iso-2022",
                "windows-1251",
                "KOI8-R",
                "KOI8-U",
                "IBM866",
                "koi8-n1",
                "ISO-8859-5",
                "x-MacCyrillic");
    }

    private static byte[] bytes(String text, String code) {
        return text.getBytes(Charset.forName(code));
    }

    private static String read(byte[] bytes) throws IOException {
        return TextInput.decode(bytes, TextInput.AUTO);
    }

    private static String readInPieces(byte[] bytes, Random random) throws IOException {
        var trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int from, int length) {
                return super.read(buffer, from, Math.min(length, 1 + random.nextInt(4)));
            }
        };
        var text = new StringWriter();
        TextInput.open(trickle, TextInput.AUTO).transferTo(text);
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("codes")
    void detectsWhateverTheLineEndsAndTheSplit(String code) throws IOException {
        var random = new Random(866);
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String fileEnd : List.of("", "\u001A", "\u001A".repeat(100))) {
                byte[] file = bytes(PROSE.replace("\n", lineEnd) + fileEnd, code);
                assertThat(read(file)).isEqualTo(PROSE);
                assertThat(readInPieces(file, random)).isEqualTo(PROSE);
            }
        }
        assertThat(read(bytes("Привет, мир", code))).isEqualTo("Привет, мир");
    }

    @ParameterizedTest
    @MethodSource("codes")
    void waitsForTheFirstCyrillicLetter(String code) throws IOException {
        String text = "Plain English.\n".repeat(100_000) + PROSE;
        assertThat(read(bytes(text, code)).equals(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM866", "koi8-n1"})
    void waitsForTheLetterThatTellsRelatedCodesApart(String code) throws IOException {
        String text = "Обычная строка без особых букв.\n".repeat(50_000) + "Всё, дом № 5.\n";
        assertThat(read(bytes(text, code)).equals(text)).isTrue();
    }

    @Test
    void looksFarAheadWhenTheFirstSignSaysLittle() throws IOException {
        String text = "Copyright © 2026\n" + "Plain English.\n".repeat(20_000) + PROSE;
        assertThat(read(bytes(text, "KOI8-R")).equals(text)).isTrue();
    }

    /** The detector was trained and tuned on other files than these. */
    @ParameterizedTest
    @MethodSource("codes")
    void isRightOnRealLines(String code) throws IOException {
        CharsetEncoder encoder = Charset.forName(code).newEncoder();
        var lines = new ArrayList<String>();
        for (String file : List.of("art", "friendship", "happy", "human_being", "polit", "work")) {
            lines.addAll(Files.readAllLines(Path.of("/usr/share/games/fortunes/ru", file)));
        }
        lines.removeIf(line -> line.chars().filter(c -> c >> 8 == 0x04).count() < 40 || !encoder.canEncode(line));
        assertThat(lines).hasSizeGreaterThan(1000);
        // A line of MacCyrillic without a capital differs from windows-1251 only in the case of я.
        int perMille = code.equals("x-MacCyrillic") ? 3 : 1;
        assertThat(lines.stream().filter(line -> !isReadRight(line, code)))
                .hasSizeLessThanOrEqualTo(lines.size() * perMille / 1000);
    }

    @Test
    void namesAFileThatCannotBeRead() {
        assertThatThrownBy(
                        () -> TextInput.open("/proc/self/mem", TextInput.AUTO).read())
                .hasMessageContaining("/proc/self/mem could not be read");
    }

    @Test
    void looksAMebibyteAheadAndNoFurther() throws IOException {
        String near = "я" + " ".repeat((1 << 20) - 1000) + PROSE;
        assertThat(read(bytes(near, "KOI8-R")).equals(near)).isTrue();

        String clear = PROSE + " ".repeat(2 << 20) + PROSE;
        assertThat(read(bytes(clear, "KOI8-R")).equals(clear)).isTrue();
        assertThatThrownBy(() -> read(bytes("я" + " ".repeat(2 << 20) + PROSE, "KOI8-R")))
                .hasMessageContaining("--encoding");
    }

    private static boolean isReadRight(String line, String code) {
        try {
            return read(bytes(line, code)).equals(line);
        } catch (IOException refusal) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "KOI8-U, Ґанок і їжак є в Україні.",
        "windows-1251, Усё было добра ў нашай вёсцы і ў горадзе.",
        "windows-1251, ВНИМАНИЕ! ПРОХОД ЗАКРЫТ",
        "KOI8-R, ВНИМАНИЕ! ПРОХОД ЗАКРЫТ",
        "windows-1251, He said “don’t” — and left.",
        "IBM866, ╔══════╗ Итого ╚══════╝",
        "koi8-n1, Дом № 5",
        "UTF-8, ⠫⠁",
        "UTF-8, café",
        "UTF-16LE, Привет",
        "UTF-16LE, a",
        "UTF-16, 中文",
        "x-UTF-16LE-BOM, 中文",
        "X-UTF-32LE-BOM, 中文",
        "UTF-8, a\u001B(B\u001B[mПривет\u001Ab"
    })
    void readsLessUsualText(String code, String text) throws IOException {
        assertThat(read(bytes(text, code))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, я, --encoding",
        "IBM866, сад, both UTF-8 and IBM866",
        "koi7, Привет, koi7",
        "windows-1252, Le café est très bon à Noël, --encoding",
        "ISO-8859-2, Zażółć gęślą jaźń, --encoding",
        "Shift_JIS, これは日本語の文章です。点字を読みます。, --encoding",
        "ISO-2022-JP, 日本語, ESC $ B at offset 0",
        "dkoi-k1, Это текст с большой машины, --encoding",
        "ecma-44, Карта, binary"
    })
    void refusesToGuess(String code, String text, String message) {
        assertThatThrownBy(() -> read(bytes(text, code))).hasMessageContaining(message);
    }

    @Test
    void aDocumentIsReferredToPrint() {
        byte[] zip = {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0};
        assertThatThrownBy(() -> read(zip)).hasMessageContaining("dot8 print");
    }

    @Test
    void takesADesignationOfAsciiForCodeExtension() throws IOException {
        assertThat(read(bytes("\u001B(B\u001B)Na\u000EdA", "US-ASCII"))).isEqualTo("aДа");
    }

    @Test
    void refusesRandomBytes() {
        var random = new Random(0);
        for (int round = 0; round < 200; round++) {
            byte[] noise = new byte[100 + random.nextInt(2000)];
            random.nextBytes(noise);
            assertThatThrownBy(() -> read(noise)).hasMessageContaining("--encoding");
        }
    }

    @Test
    void namesTheOffsetOfDamagedUtf8() {
        for (int offset : new int[] {8, 100_000}) {
            byte[] file = bytes("ж".repeat(60_000), "UTF-8");
            file[offset] = (byte) 0xFF;
            assertThatThrownBy(() -> read(file)).hasMessageContaining("byte FF at offset " + offset + " is not UTF-8");
        }
    }

    @Test
    void namesCardAndColumn() {
        byte[] deck = bytes("А\nБ\n", "ecma-44");
        assertThatThrownBy(() -> TextInput.decode(Arrays.copyOf(deck, 200), "ecma-44"))
                .hasMessageContaining("card 2 is cut off after 40");
        deck[160 + 2 * 6 + 1] = 0x18;
        assertThatThrownBy(() -> TextInput.decode(deck, "ecma-44")).hasMessageContaining("card 2, column 7");
    }

    @Test
    void keepsTheLastWordAndTheLineEndsOfDkoi() throws IOException {
        assertThat(TextInput.decode(bytes("Москва\u0085Копия Word, copy", "dkoi-k2"), "dkoi-k2"))
                .isEqualTo("Москва\nКопия Word, copy");
    }
}
