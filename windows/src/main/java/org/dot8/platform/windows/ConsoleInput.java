package org.dot8.platform.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.dot8.platform.windows.api.Kernel;
import org.dot8.platform.windows.api.WindowsError;

/** Gives what is typed at a console as UTF-8, whatever its code page. A line that begins with Ctrl+Z is the end. */
final class ConsoleInput extends InputStream {
    private static final String END = "\u001A";

    private final HANDLE console;
    private ByteBuffer unread = ByteBuffer.allocate(0);

    ConsoleInput(HANDLE console) {
        this.console = console;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] bytes, int from, int room) throws IOException {
        if (room > 0 && !unread.hasRemaining()) {
            String line = line();
            if (line.isEmpty() || line.startsWith(END)) {
                return -1;
            }
            unread = UTF_8.encode(line);
        }
        int count = Math.min(room, unread.remaining());
        unread.get(bytes, from, count);
        return count;
    }

    @Override
    public synchronized int available() {
        return unread.remaining();
    }

    private String line() throws WindowsError {
        char[] text = new char[4096];
        var count = new IntByReference();
        WindowsError.unless(Kernel.INSTANCE.ReadConsole(console, text, text.length, count, null));
        String part = new String(text, 0, count.getValue());
        return !part.isEmpty() && Character.isHighSurrogate(part.charAt(part.length() - 1)) ? part + line() : part;
    }
}
