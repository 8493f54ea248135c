package org.dot8.platform.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Shell32Util;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.Wincon;
import com.sun.jna.ptr.IntByReference;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.dot8.core.platform.Shell;
import org.dot8.platform.windows.api.Kernel;

/**
 * Java's launcher passes arguments and the console's text through a code page, which may have no Cyrillic and never has
 * Braille. This goes round it. Files and pipes carry UTF-8.
 */
public final class WindowsShell implements Shell {
    /** Set by {@code dot8.exe}, all of whose arguments are ours. */
    private static final String LAUNCHER = "dot8.launcher";

    @Override
    public String[] attach(Class<?> main, String[] arguments) {
        System.setOut(new PrintStream(standardOutput(), true, UTF_8));
        System.setErr(new PrintStream(standardError(), true, UTF_8));
        console(Wincon.STD_INPUT_HANDLE).map(ConsoleInput::new).ifPresent(System::setIn);

        List<String> words = List.of(Shell32Util.CommandLineToArgv(Kernel.INSTANCE.GetCommandLine()));
        int last = System.getProperty(LAUNCHER) != null ? 0 : words.indexOf(main.getName());
        return last < 0 ? arguments : words.subList(last + 1, words.size()).toArray(String[]::new);
    }

    @Override
    public OutputStream standardOutput() {
        return output(Wincon.STD_OUTPUT_HANDLE, FileDescriptor.out);
    }

    /** The failure's text is in the user's language, but a pipe has no other way to fail. */
    @Override
    public boolean isBrokenPipe(IOException failure) {
        return kind(Wincon.STD_OUTPUT_HANDLE) == WinNT.FILE_TYPE_PIPE;
    }

    /** Tells whether anybody sees standard error. A program that is started at logon has none. */
    static boolean isHeard() {
        return kind(Wincon.STD_ERROR_HANDLE) != WinNT.FILE_TYPE_UNKNOWN;
    }

    private static OutputStream standardError() {
        return isHeard()
                ? output(Wincon.STD_ERROR_HANDLE, FileDescriptor.err)
                : new LogFile(new WindowsStorage().stateFolder());
    }

    private static OutputStream output(int stream, FileDescriptor descriptor) {
        return console(stream).<OutputStream>map(ConsoleOutput::new).orElseGet(() -> new FileOutputStream(descriptor));
    }

    private static Optional<HANDLE> console(int stream) {
        return Optional.ofNullable(Kernel32.INSTANCE.GetStdHandle(stream))
                .filter(handle -> Kernel32.INSTANCE.GetConsoleMode(handle, new IntByReference()));
    }

    private static int kind(int stream) {
        return Kernel32.INSTANCE.GetFileType(Kernel32.INSTANCE.GetStdHandle(stream));
    }
}
