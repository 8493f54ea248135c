package org.dot8.platform.windows.pipes;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.ClosedChannelException;
import java.util.Set;
import java.util.function.Predicate;
import org.dot8.platform.windows.api.Kernel;
import org.dot8.platform.windows.api.WindowsError;

/**
 * One end of a named pipe. All its calls are overlapped, since a blocking read would hold up a write, and nothing could
 * end it. The handle is never freed during a call, nor used afterwards.
 */
final class PipeEnd implements ByteChannel {
    private static final int MOST_AT_ONCE = 65536;
    private static final Set<Integer> HUNG_UP =
            Set.of(WinError.ERROR_BROKEN_PIPE, WinError.ERROR_PIPE_NOT_CONNECTED, WinError.ERROR_NO_DATA);

    private final HANDLE handle;
    private int calls;
    private boolean closed;

    PipeEnd(HANDLE handle) {
        this.handle = handle;
    }

    /** Waits for a client, which may have come already, and even gone. */
    void awaitClient() throws IOException {
        try {
            perform(overlapped -> Kernel.INSTANCE.ConnectNamedPipe(handle, overlapped));
        } catch (WindowsError e) {
            if (e.code() != WinError.ERROR_PIPE_CONNECTED && !HUNG_UP.contains(e.code())) {
                throw e;
            }
        }
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        int room = Math.min(into.remaining(), MOST_AT_ONCE);
        try (var buffer = new Memory(MOST_AT_ONCE)) {
            int count = 0;
            // An empty write at the far end makes an empty read, which a blocking channel may not return.
            while (count == 0 && room > 0) {
                count = perform(overlapped -> Kernel.INSTANCE.ReadFile(handle, buffer, room, null, overlapped));
            }
            into.put(buffer.getByteArray(0, count));
            return count;
        } catch (WindowsError e) {
            if (HUNG_UP.contains(e.code())) {
                return -1;
            }
            throw e;
        }
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
        byte[] bytes = new byte[Math.min(from.remaining(), MOST_AT_ONCE)];
        from.get(from.position(), bytes);
        try (var buffer = new Memory(MOST_AT_ONCE)) {
            buffer.write(0, bytes, 0, bytes.length);
            int count =
                    perform(overlapped -> Kernel.INSTANCE.WriteFile(handle, buffer, bytes.length, null, overlapped));
            from.position(from.position() + count);
            return count;
        }
    }

    @Override
    public synchronized boolean isOpen() {
        return !closed;
    }

    /** Ends the calls that are under way. The far end can still read what was written. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Kernel.INSTANCE.CancelIoEx(handle, null);
            freeIfDone();
        }
    }

    /** Returns how many bytes a call has moved. */
    private int perform(Predicate<Pointer> call) throws IOException {
        HANDLE event = Kernel32.INSTANCE.CreateEvent(null, true, false, null);
        if (event == null) {
            throw WindowsError.last();
        }
        // OVERLAPPED is two words, an offset of 64 bits and the event. As a structure, JNA would write over the result.
        int eventAt = 2 * Native.POINTER_SIZE + Long.BYTES;
        try (var overlapped = new Memory(eventAt + Native.POINTER_SIZE)) {
            overlapped.clear();
            overlapped.setPointer(eventAt, event.getPointer());
            begin(call, overlapped);
            try {
                var count = new IntByReference();
                WindowsError.unless(Kernel.INSTANCE.GetOverlappedResult(handle, overlapped, count, true));
                return count.getValue();
            } finally {
                end();
            }
        } finally {
            Kernel32.INSTANCE.CloseHandle(event);
        }
    }

    /** Under the lock, so that a call either sees that the end is closed, or is there to be cancelled. */
    private synchronized void begin(Predicate<Pointer> call, Pointer overlapped) throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        WindowsError.unless(call.test(overlapped) || Native.getLastError() == WinError.ERROR_IO_PENDING);
        calls++;
    }

    private synchronized void end() {
        calls--;
        freeIfDone();
    }

    private void freeIfDone() {
        if (closed && calls == 0) {
            Kernel32.INSTANCE.CloseHandle(handle);
        }
    }
}
