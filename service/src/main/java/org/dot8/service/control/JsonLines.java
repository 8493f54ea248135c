package org.dot8.service.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/** One JSON value a line, over a blocking channel. One thread may read while others write. */
public final class JsonLines {
    private static final Messages MESSAGES = Messages.of(JsonLines.class);

    private final ByteChannel channel;
    private final int maxLine;
    private final ByteBuffer input = ByteBuffer.allocate(8192).flip();

    public JsonLines(ByteChannel channel, int maxLine) {
        this.channel = channel;
        this.maxLine = maxLine;
    }

    /** Returns a request without an id, which is a notification. */
    public static JsonObject request(String method, JsonObject params) {
        var request = new JsonObject();
        request.addProperty("jsonrpc", "2.0");
        request.addProperty("method", method);
        request.add("params", params);
        return request;
    }

    /** Returns the next line that is not empty, or null at the end. The last line needs no line end. */
    public byte @Nullable [] read() throws IOException {
        var line = new ByteArrayOutputStream();
        while (input.hasRemaining() || refill()) {
            int start = input.position();
            int end = start;
            while (end < input.limit() && input.get(end) != '\n' && input.get(end) != '\r') {
                end++;
            }
            if (line.size() + end - start > maxLine) {
                throw new RpcException(RpcException.INVALID_REQUEST, MESSAGES.get("line.long", maxLine / 1024));
            }
            line.write(input.array(), start, end - start);
            input.position(Math.min(end + 1, input.limit()));
            if (end < input.limit() && line.size() > 0) {
                break;
            }
        }
        return line.size() == 0 ? null : line.toByteArray();
    }

    public void write(JsonElement message) throws IOException {
        write(message + "\n");
    }

    /** Writes a line with its end, or a part of one. */
    synchronized void write(String text) throws IOException {
        byte[] line = text.getBytes(UTF_8);
        // In pieces, because the JDK keeps a native buffer as large as the largest write for the life of the thread.
        for (int sent = 0; sent < line.length; ) {
            sent += channel.write(ByteBuffer.wrap(line, sent, Math.min(line.length - sent, 65536)));
        }
    }

    private boolean refill() throws IOException {
        int count = channel.read(input.clear());
        input.flip();
        return count > 0;
    }
}
