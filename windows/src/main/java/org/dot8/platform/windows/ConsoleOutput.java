package org.dot8.platform.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.dot8.platform.windows.api.Kernel;
import org.dot8.platform.windows.api.WindowsError;

/** Takes UTF-8 to a console, which shows characters rightly only as UTF-16, whatever its code page. */
final class ConsoleOutput extends OutputStream {
    private static final int PIECE = 4096;

    private final HANDLE console;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** Keeps the start of a character whose end comes with the next write. */
    private final ByteBuffer undecoded = ByteBuffer.allocate(PIECE);

    ConsoleOutput(HANDLE console) {
        this.console = console;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, undecoded.remaining());
            CharBuffer text = CharBuffer.allocate(PIECE);
            decoder.decode(undecoded.put(bytes, from + done, count).flip(), text, false);
            undecoded.compact();
            show(text.flip());
            done += count;
        }
    }

    private void show(CharBuffer text) throws WindowsError {
        for (var written = new IntByReference(); text.hasRemaining(); ) {
            char[] rest = text.toString().toCharArray();
            WindowsError.unless(Kernel.INSTANCE.WriteConsole(console, rest, rest.length, written, null));
            text.position(text.position() + written.getValue());
        }
    }
}
