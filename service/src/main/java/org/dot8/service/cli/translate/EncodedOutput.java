package org.dot8.service.cli.translate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.text.Normalizer;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.text.Encodings;

/** Encodes texts one after another, and names the place of a character that the code lacks. */
final class EncodedOutput {
    private static final Messages MESSAGES = Messages.of(EncodedOutput.class);
    private static final char BREVE = '\u0306';
    private static final char NEXT_LINE = '\u0085';

    private final CharsetEncoder encoder;
    private final boolean composes;
    private final OutputStream out;
    private final CharBuffer text = CharBuffer.allocate(8192);
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    private long line;
    private long column;
    private char previous;

    EncodedOutput(Charset charset, OutputStream out) {
        this.encoder = charset.newEncoder();
        this.composes = !charset.newEncoder().canEncode(BREVE);
        this.out = out;
    }

    void copy(Reader in, String source) throws IOException {
        line = 1;
        column = 1;
        while (in.read(text) >= 0) {
            text.flip();
            if (composes) {
                compose();
            }
            // The last letter waits, since its mark may come with the next read.
            int end = text.limit();
            encode(composes && Character.isLetter(text.get(end - 1)) ? end - 1 : end, source);
        }
        encode(text.flip().limit(), source);
    }

    void finish() throws IOException {
        encoder.encode(text.flip(), bytes, true);
        encoder.flush(bytes);
        send();
    }

    private void encode(int until, String source) throws IOException {
        int end = text.limit();
        text.limit(until);
        CoderResult result;
        do {
            int start = text.position();
            result = encoder.encode(text, bytes, false);
            send();
            advance(start, text.position());
            if (result.isError() && !substitute()) {
                throw failure(source);
            }
        } while (!result.isUnderflow());
        text.limit(end).compact();
    }

    /** Joins и and its breve into й. */
    private void compose() {
        for (int i = 0; i < text.limit(); i++) {
            if (text.get(i) >> 7 == BREVE >> 7) {
                String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
                if (composed.length() <= text.limit()) {
                    text.clear().put(composed).flip();
                }
                return;
            }
        }
    }

    /** DKOI's line end becomes LF in a code that lacks it. */
    private boolean substitute() {
        if (text.charAt(0) != NEXT_LINE) {
            return false;
        }
        text.put(text.position(), '\n');
        return true;
    }

    private Dot8Exception failure(String source) {
        String name = encoder.charset().name();
        if (name.equals(Encodings.CARDS) && column > Encodings.CARD_COLUMNS) {
            return MESSAGES.failure("convert.card", source, line, Encodings.CARD_COLUMNS);
        }
        String place = MESSAGES.get("unknown.first", Character.codePointAt(text, 0), line, column);
        return MESSAGES.failure("convert.character", source, place, name);
    }

    private void advance(int from, int to) {
        for (int i = from; i < to; i++) {
            char next = text.get(i);
            if (next == '\n' || next == '\r' || next == NEXT_LINE) {
                line += next == '\n' && previous == '\r' ? 0 : 1;
                column = 1;
            } else if (!Character.isLowSurrogate(next)) {
                column++;
            }
            previous = next;
        }
    }

    private void send() throws IOException {
        out.write(bytes.array(), 0, bytes.position());
        bytes.clear();
    }
}
