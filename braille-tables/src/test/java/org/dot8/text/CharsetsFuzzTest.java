package org.dot8.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.charsets.CyrillicCharsets;
import org.dot8.messages.Dot8Exception;
import org.dot8.testing.Fuzzing;

/** Each of our codes, and the detector: bytes give the same text however they are cut, and what is written can be read. */
class CharsetsFuzzTest extends Fuzzing {
    private static final String TEXT = "Съешь ещё этих булок, World 2026.\r\nЁлка (№ 5)\n";
    private static final List<Charset> CODES = new ArrayList<>();

    static {
        new CyrillicCharsets().charsets().forEachRemaining(CODES::add);
        Stream.of("UTF-8", "UTF-16", "UTF-32", "windows-1251", "IBM866")
                .map(Charset::forName)
                .forEach(CODES::add);
    }

    @Override
    protected List<byte[]> seeds() {
        return IntStream.range(0, CODES.size())
                .mapToObj(i -> picking(i, TEXT.getBytes(CODES.get(i))))
                .toList();
    }

    @Override
    protected void feed(byte[] input) throws IOException {
        Charset code = picked(CODES, input);
        byte[] bytes = rest(input);
        assertThat(read(trickle(bytes), code.name())).isEqualTo(read(new ByteArrayInputStream(bytes), code.name()));
        read(new ByteArrayInputStream(bytes), TextInput.AUTO);

        byte[] written = new String(bytes, code).getBytes(code);
        assertThatCode(() -> code.newDecoder().decode(ByteBuffer.wrap(written))).doesNotThrowAnyException();
        byte[] foreign = new String(bytes, UTF_8).getBytes(code);
        assertThatCode(() -> code.newDecoder().decode(ByteBuffer.wrap(foreign))).doesNotThrowAnyException();
    }

    private static Optional<String> read(InputStream bytes, String code) throws IOException {
        var text = new StringWriter();
        try (Reader reader = TextInput.open(bytes, code)) {
            reader.transferTo(text);
            return Optional.of(text.toString());
        } catch (Dot8Exception refusal) {
            return Optional.empty();
        }
    }

    private static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(1, length));
            }
        };
    }
}
