package org.dot8.service.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.dot8.messages.Messages;

/** Decodes bytes, and names the source and the offset of any that are wrong. */
final class DecodingReader extends Reader {
    private static final Messages MESSAGES = Messages.of(DecodingReader.class);

    private final InputStream in;
    private final String source;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(16384).flip();
    private final CharBuffer text = CharBuffer.allocate(16384).flip();
    private long offset;
    private boolean ended;

    DecodingReader(InputStream in, String source, CharsetDecoder decoder) {
        this.in = in;
        this.source = source;
        this.decoder = decoder;
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
        while (!text.hasRemaining()) {
            if (ended) {
                return -1;
            }
            offset += bytes.position();
            int count = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            CoderResult result = decoder.decode(bytes, text.clear(), ended);
            text.flip();
            if (result.isError()) {
                throw MESSAGES.failure(
                        "bytes.wrong",
                        source,
                        String.format("%02X", bytes.get(bytes.position())),
                        offset + bytes.position(),
                        decoder.charset().name());
            }
        }
        int count = Math.min(length, text.remaining());
        text.get(buffer, from, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
