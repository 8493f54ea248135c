package org.dot8.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes bytes, and names the source and the place of any that are wrong. Drops a byte-order mark. */
final class DecodingReader extends Reader {
    private static final int CHUNK = 8192;

    private final ByteWindow window;
    private final String source;
    private final @Nullable Detector detector;
    private final CharBuffer text = CharBuffer.allocate(CHUNK).flip();
    private CharsetDecoder decoder;
    private boolean begun;
    private boolean flushing;
    private boolean finished;

    /** Without a charset, the code is detected. */
    DecodingReader(InputStream in, String source, @Nullable Charset charset) {
        this.window = new ByteWindow(in, source);
        this.source = source;
        this.detector = charset == null ? new Detector(window, source) : null;
        this.decoder = (charset == null ? UTF_8 : charset).newDecoder();
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
        while (!text.hasRemaining() && length > 0) {
            if (finished) {
                return -1;
            }
            text.clear();
            try {
                fill();
            } finally {
                text.flip();
            }
            if (!begun && text.hasRemaining()) {
                begun = true;
                text.position(text.get(0) == '\uFEFF' ? 1 : 0);
            }
        }
        int count = Math.min(length, text.remaining());
        text.get(buffer, from, count);
        return count;
    }

    /** Decodes what is there, and waits for the stream only if that gave nothing. */
    private void fill() throws IOException {
        if (flushing) {
            finished = decoder.flush(text).isUnderflow();
            return;
        }
        int end = detector == null ? window.bytes().limit() : detector.clearUntil(CHUNK);
        if (detector != null && !detector.charset().equals(decoder.charset())) {
            decoder = detector.charset().newDecoder();
        }
        ByteBuffer bytes = window.bytes();
        int limit = bytes.limit();
        boolean last = window.ended() && end == limit;
        CoderResult result = decoder.decode(bytes.limit(end), text, last);
        bytes.limit(limit);
        if (result.isUnderflow() && last) {
            flushing = true;
        } else if (text.position() == 0 && result.isError()) {
            throw WrongBytes.failure(source, decoder.charset(), window, result.length());
        } else if (text.position() == 0) {
            window.readMore();
        }
    }

    @Override
    public void close() throws IOException {
        window.close();
    }
}
