package org.dot8.charsets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dot8.charsets.Coding.bytes;
import static org.dot8.charsets.Coding.decode;
import static org.dot8.charsets.Coding.encode;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatefulCodesTest {
    static Stream<Charset> codes() {
        var codes = new ArrayList<Charset>();
        new CyrillicCharsets().charsets().forEachRemaining(codes::add);
        return codes.stream();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " | ",
            quoteCharacter = '"',
            value = {
                "koi7      | a\u000EdA\u000Fb        | aДаb",
                "iso-2022  | ^(NdA^(B!a              | Да!a",
                "iso-2022  | ^ D^(@^)N$\u000EdA\u000Fa | ¤Даa",
                "iso-2022  | ^ L^!@^-La\u00B4\u00D0  | aДа",
                "iso-2022  | ^,L4P^(B a              | Да a",
                "iso-2022  | ^-@\u00E4\u00C1^-O\u00B4^-A\u00E9 | ДаДé",
                "iso-2022  | ^ M^*N^+Q^Nd\u008E\u00C1^OD\u008FDa | Даёёa",
                "iso-2022  | ^ N^*N^/L^ndA^o4\u000Fa  | ДаДa",
                "iso-2022  | ^)2^*N^/L^}\u00E4^|\u00D0^~\u00C4 | Даё",
                "iso-2022  | ^%G\u00D0\u0094^%@^(NA  | Да",
                "irv       | e\b'`\bac\b,            | éàç",
                "irv       | _\bab\bb=\b/            | ab≠",
                "iso-10754 | )$\u00CB\u00C1%\u00C1   | ғқаӑ"
            })
    void reads(String code, String input, String text) throws CharacterCodingException {
        assertThat(decode(code, bytes(input))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"^$B", "^(Z", "^-~\u00C0", "\u00C0", "^)N\u00A0", "^(", "^N", "^Na", "^ 0", "^%G\u00FF"})
    void refusesWhatIsNotDesignated(String input) {
        assertThatThrownBy(() -> decode("iso-2022", bytes(input))).isInstanceOf(CharacterCodingException.class);
    }

    @Test
    void koi7EndsEachLineInLatin() throws CharacterCodingException {
        assertThat(encode("koi7", "aДа\nДа")).isEqualTo(bytes("a\u000EdA\u000F\n\u000EdA\u000F"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Москва, Russia",
                "Все люди, а с ними Word",
                "А. С. Пушкин",
                "порт COM и Word, copy a file",
                "СЛАВА СССР",
                "СССР ЖИВ",
                "Привет\nA book\nдом\nс",
                "Windows с диском"
            })
    void k2RestoresRussianLookAlikesAlone(String text) throws CharacterCodingException {
        assertThat(decode("dkoi-k2", encode("dkoi-k2", text))).isEqualTo(text);
    }

    @Test
    void aCardIsALineWithoutTrailingBlanks() throws CharacterCodingException {
        byte[] deck = encode("ecma-44", " Да  \r\n\n" + "я".repeat(80));
        assertThat(deck).hasSize(480);
        assertThat(decode("ecma-44", deck)).isEqualTo(" Да\n\n" + "я".repeat(80) + "\n");
    }

    @ParameterizedTest
    @MethodSource("codes")
    void anySplitGivesTheSameResult(Charset code) throws CharacterCodingException {
        var random = new Random(27466);
        int[] alphabet = "Приветсао Word\n.12ёéғқѣ😉"
                .codePoints()
                .filter(c -> code.newEncoder().canEncode(Character.toString(c)))
                .toArray();
        for (int round = 0; round < 100; round++) {
            int[] drawn =
                    random.ints(60, 0, alphabet.length).map(i -> alphabet[i]).toArray();
            String text = new String(drawn, 0, drawn.length) + " \n";
            byte[] bytes = encode(code.name(), text);
            assertThat(encodeInPieces(code, text)).isEqualTo(bytes);
            String read = decode(code.name(), bytes);
            assertThat(encode(code.name(), read)).isEqualTo(bytes);
            assertThat(decodeInPieces(code, bytes, random)).isEqualTo(read);
            if (!Set.of("dkoi-k2", "ecma-44").contains(code.name())) {
                assertThat(read).isEqualTo(text);
            }

            for (int damage = 0; damage < 5; damage++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            assertThat(decodeInPieces(code, bytes, random)).isEqualTo(new String(bytes, code));
        }
    }

    @Test
    void iso10754WritesNoMoreMarksThanItReads() throws CharacterCodingException {
        String four = "ж" + "\u0328".repeat(4);
        assertThat(decode("iso-10754", encode("iso-10754", four + four))).isEqualTo(four + four);
        assertThatThrownBy(() -> encode("iso-10754", four + "\u0328")).isInstanceOf(CharacterCodingException.class);
    }

    @Test
    void iso10754KeepsAMarkWithNoLetterOffTheNextOne() throws CharacterCodingException {
        assertThat(decode("iso-10754", encode("iso-10754", "\u0328ж"))).isEqualTo(" \u0328ж");
    }

    @Test
    void k2WaitsForAClearWordOnlySoLong() throws CharacterCodingException {
        String within = "с ".repeat(127) + "дом";
        assertThat(decode("dkoi-k2", encode("dkoi-k2", within))).isEqualTo(within);
        assertThat(decode("dkoi-k2", encode("dkoi-k2", "с " + within))).isEqualTo("c ".repeat(128) + "дом");
    }

    private static String decodeInPieces(Charset code, byte[] bytes, Random random) {
        CharsetDecoder decoder = code.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        ByteBuffer in = ByteBuffer.wrap(bytes).limit(0);
        CharBuffer out = CharBuffer.allocate(2 * bytes.length + 8).limit(0);
        boolean last;
        CoderResult result;
        do {
            in.limit(Math.min(bytes.length, in.limit() + random.nextInt(3)));
            last = in.limit() == bytes.length;
            result = decoder.decode(in, out.limit(out.position() + random.nextInt(3)), last);
        } while (!last || result.isOverflow());
        while (decoder.flush(out.limit(out.position() + 1)).isOverflow()) {}
        return out.flip().toString();
    }

    private static byte[] encodeInPieces(Charset code, String text) {
        CharsetEncoder encoder = code.newEncoder();
        CharBuffer in = CharBuffer.wrap(text).limit(0);
        ByteBuffer out = ByteBuffer.allocate(1 << 14);
        while (in.limit() < text.length()) {
            in.limit(in.limit() + 1);
            while (encoder.encode(in, out.limit(out.position() + 1), in.limit() == text.length())
                    .isOverflow()) {}
        }
        while (encoder.flush(out.limit(out.position() + 1)).isOverflow()) {}
        return Arrays.copyOf(out.array(), out.position());
    }
}
