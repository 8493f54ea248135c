package org.dot8.platform.windows.pipes;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.util.List;
import java.util.Optional;
import org.dot8.core.platform.LocalSockets;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.api.Security;
import org.dot8.platform.windows.api.WindowsError;

/** The control socket as a named pipe. Each user has one, and nobody else can open it. */
public final class ControlPipes implements LocalSockets {
    private static final Messages MESSAGES = Messages.of(ControlPipes.class);

    /** Whoever holds the name must not be able to act as the caller. */
    private static final int IDENTIFY_ONLY = 0x100000 | 0x10000;

    /** {@code DOT8_SOCKET} is a pipe's path, or any other text, of which a pipe's name is made. */
    @Override
    public List<Path> candidates() {
        String named = System.getenv().getOrDefault("DOT8_SOCKET", "");
        String name = named.startsWith(PipeServer.FOLDER)
                ? named.substring(PipeServer.FOLDER.length())
                : "dot8-" + (named.isEmpty() ? Security.ownSid() : named);
        return List.of(Path.of(PipeServer.FOLDER + name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|\\s$", "-")));
    }

    @Override
    public Server claim(Path path) throws IOException {
        try {
            return new OwnPipe(
                    PipeServer.claim(path.toString()).orElseThrow(() -> MESSAGES.failure("control.taken", path)));
        } catch (WindowsError e) {
            throw MESSAGES.failure(e, "control.unusable", path, e.getMessage());
        }
    }

    @Override
    public Optional<ByteChannel> connect(Path path) throws IOException {
        try {
            HANDLE handle = open(path.toString());
            var end = new PipeEnd(handle);
            try {
                // Any user may have been the first to make a pipe of this name, and would be sent our documents.
                if (!Security.ownerOf(handle).equals(Security.ownSid())) {
                    throw MESSAGES.failure("control.foreign", path);
                }
                return Optional.of(end);
            } catch (IOException e) {
                end.close();
                throw e;
            }
        } catch (WindowsError e) {
            return switch (e.code()) {
                case WinError.ERROR_FILE_NOT_FOUND -> Optional.empty();
                case WinError.ERROR_ACCESS_DENIED -> throw MESSAGES.failure(e, "control.foreign", path);
                default -> throw MESSAGES.failure(e, "control.unreachable", path, e.getMessage());
            };
        }
    }

    /** Between one caller and the next instance, a pipe is busy. */
    private static HANDLE open(String path) throws WindowsError {
        while (true) {
            HANDLE handle = Kernel32.INSTANCE.CreateFile(
                    path,
                    WinNT.GENERIC_READ | WinNT.GENERIC_WRITE,
                    0,
                    null,
                    WinNT.OPEN_EXISTING,
                    WinNT.FILE_FLAG_OVERLAPPED | IDENTIFY_ONLY,
                    null);
            if (!WinBase.INVALID_HANDLE_VALUE.equals(handle)) {
                return handle;
            }
            WindowsError.unless(Native.getLastError() == WinError.ERROR_PIPE_BUSY
                    && Kernel32.INSTANCE.WaitNamedPipe(path, WinBase.NMPWAIT_WAIT_FOREVER));
        }
    }

    private record OwnPipe(PipeServer pipe) implements Server {
        @Override
        public LocalSockets.Connection accept() throws IOException {
            return new LocalSockets.Connection(pipe.accept(), System.getProperty("user.name"));
        }

        @Override
        public boolean isOpen() {
            return pipe.isOpen();
        }

        @Override
        public GroupPrincipal group(String name) throws IOException {
            throw MESSAGES.failure("control.group");
        }

        /** There is no group to let in, since none can be looked up. */
        @Override
        public void openTo(Optional<GroupPrincipal> group) {}

        @Override
        public void close() {
            pipe.close();
        }
    }
}
