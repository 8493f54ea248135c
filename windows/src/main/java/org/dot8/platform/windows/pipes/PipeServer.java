package org.dot8.platform.windows.pipes;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.platform.windows.api.Security;
import org.dot8.platform.windows.api.WindowsError;

/** A named pipe that takes no client from the network. One instance always waits, so that its name stays ours. */
final class PipeServer implements Closeable {
    static final String FOLDER = "\\\\.\\pipe\\";

    private static final int FILE_FLAG_FIRST_PIPE_INSTANCE = 0x80000;
    private static final int BUFFER = 65536;

    private final String path;
    private final String access;
    private PipeEnd waiting;
    private boolean closed;

    private PipeServer(String path, String access) throws WindowsError {
        this.path = path;
        this.access = access;
        waiting = instance(path, access, FILE_FLAG_FIRST_PIPE_INSTANCE);
    }

    /**
     * Makes a pipe that only this user can open, unless some program has one of that name. By default everyone could.
     *
     * @param guests the security identifiers of others who may
     */
    static Optional<PipeServer> claim(String path, String... guests) throws WindowsError {
        String owner = Security.ownSid();
        String entries = Stream.concat(Stream.of(owner), Stream.of(guests))
                .map(sid -> "(A;;FA;;;" + sid + ")")
                .collect(Collectors.joining());
        try {
            return exists(path) ? Optional.empty() : Optional.of(new PipeServer(path, "O:" + owner + "D:P" + entries));
        } catch (WindowsError e) {
            if (e.code() == WinError.ERROR_ACCESS_DENIED) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Asks without connecting. */
    static boolean exists(String path) {
        return Kernel32.INSTANCE.WaitNamedPipe(path, 1) || Native.getLastError() == WinError.ERROR_SEM_TIMEOUT;
    }

    PipeEnd accept() throws IOException {
        PipeEnd end = waiting();
        end.awaitClient();
        synchronized (this) {
            if (closed) {
                throw new ClosedChannelException();
            }
            waiting = instance(path, access, 0);
        }
        return end;
    }

    synchronized boolean isOpen() {
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        waiting.close();
    }

    private synchronized PipeEnd waiting() {
        return waiting;
    }

    private static PipeEnd instance(String path, String access, int flags) throws WindowsError {
        try (var security = new Security(access)) {
            var attributes = new WinBase.SECURITY_ATTRIBUTES();
            attributes.lpSecurityDescriptor = security.descriptor();
            return new PipeEnd(WindowsError.unlessValid(Kernel32.INSTANCE.CreateNamedPipe(
                    path,
                    WinBase.PIPE_ACCESS_DUPLEX | WinNT.FILE_FLAG_OVERLAPPED | flags,
                    WinBase.PIPE_TYPE_BYTE | WinBase.PIPE_REJECT_REMOTE_CLIENTS,
                    WinBase.PIPE_UNLIMITED_INSTANCES,
                    BUFFER,
                    BUFFER,
                    0,
                    attributes)));
        }
    }
}
