package org.dot8.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The part of a stream that is in memory: the bytes that are not yet decoded, and a few before them as context. */
final class ByteWindow implements Closeable {
    private static final int LONGEST_LOOK_AHEAD = 1 << 20;
    static final int CONTEXT = 1024;

    private static final int USUAL_SIZE = 1 << 16;

    private final InputStream in;
    private final String source;
    private ByteBuffer bytes = ByteBuffer.allocate(4 * CONTEXT).limit(0);
    private long dropped;
    private boolean ended;

    ByteWindow(InputStream in, String source) {
        this.in = in;
        this.source = source;
    }

    /** Returns the buffer, positioned at the next byte to decode. {@link #readMore} may replace it. */
    ByteBuffer bytes() {
        return bytes;
    }

    /** Returns the offset in the stream of the next byte to decode. */
    long offset() {
        return dropped + bytes.position();
    }

    boolean ended() {
        return ended;
    }

    /** Waits for more bytes or for the end. Returns false if the end was already seen, or the window is full. */
    boolean readMore() throws IOException {
        if (ended || bytes.remaining() >= LONGEST_LOOK_AHEAD) {
            return false;
        }
        makeRoom();
        int count = read();
        ended = count < 0;
        bytes.limit(bytes.limit() + Math.max(count, 0));
        return true;
    }

    private int read() throws Dot8Exception {
        try {
            return in.read(bytes.array(), bytes.limit(), bytes.capacity() - bytes.limit());
        } catch (Dot8Exception e) {
            throw e;
        } catch (IOException e) {
            throw Messages.of(ByteWindow.class).failure(e, "source.unreadable", source, Dot8Exception.describe(e));
        }
    }

    private void makeRoom() {
        int surplus = Math.max(0, bytes.position() - CONTEXT);
        int position = bytes.position() - surplus;
        boolean grow = bytes.limit() == bytes.capacity() && (surplus == 0 || bytes.capacity() < USUAL_SIZE);
        bytes.position(surplus);
        bytes = grow ? ByteBuffer.allocate(2 * bytes.capacity()).put(bytes) : bytes.compact();
        bytes.flip().position(position);
        dropped += surplus;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
