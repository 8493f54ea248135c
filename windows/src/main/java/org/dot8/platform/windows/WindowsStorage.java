package org.dot8.platform.windows;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.sun.jna.Memory;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.api.Security;
import org.dot8.platform.windows.api.WindowsError;
import org.slf4j.LoggerFactory;

/** The user's application data, and files with access lists. */
public final class WindowsStorage implements Storage {
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(.*\\\\)?(CON|NUL|PRN|AUX|(COM|LPT)[1-9])|\\\\\\\\\\.\\\\.*");
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration PAUSE = Duration.ofMillis(50);

    @Override
    public Path stateFolder() {
        return applicationData("LOCALAPPDATA", "Local").resolve("dot8");
    }

    /** There is no file for the whole machine: any user may be the first to make a folder under ProgramData. */
    @Override
    public List<Path> configurationFiles() {
        return List.of(applicationData("APPDATA", "Roaming").resolve("dot8\\dot8.toml"));
    }

    /** A device's name means the device in every folder. */
    @Override
    public boolean isStream(Path path) {
        return DEVICE.matcher(path.toString()).matches();
    }

    /** The list is protected from the parent's, and the folder's new files inherit it. */
    @Override
    public void makePrivate(Path folder) throws IOException {
        try (var security = new Security("D:P(A;OICI;FA;;;" + Security.ownSid() + ")(A;OICI;FA;;;SY)")) {
            WindowsError.unless(Advapi32.INSTANCE.SetFileSecurity(
                    verbatim(folder), WinNT.DACL_SECURITY_INFORMATION, security.descriptor()));
        }
    }

    @Override
    public FileChannel openPrivate(Path file) throws IOException {
        return FileChannel.open(file, WRITE, CREATE, TRUNCATE_EXISTING);
    }

    /** A memory stick has no access lists, and a share may not let them be set. The draft then has its folder's. */
    @Override
    public void copyPermissions(Path file, Path draft) {
        int list = WinNT.DACL_SECURITY_INFORMATION;
        var size = new IntByReference();
        Advapi32.INSTANCE.GetFileSecurity(verbatim(file), list, null, 0, size);
        try (var descriptor = new Memory(Math.max(1, size.getValue()))) {
            WindowsError.unless(
                    Advapi32.INSTANCE.GetFileSecurity(verbatim(file), list, descriptor, size.getValue(), size)
                            && Advapi32.INSTANCE.SetFileSecurity(verbatim(draft), list, descriptor));
        } catch (WindowsError e) {
            // Not a field: this class is used before the log is set up.
            LoggerFactory.getLogger(WindowsStorage.class)
                    .debug("The access list of {} was not copied: {}", file, e.getMessage());
        }
    }

    /** A virus scanner or an indexer opens each new file for a moment, and meanwhile it cannot be renamed. */
    @Override
    public void rename(Path from, Path to) throws IOException {
        var flags = new DWORD(WinBase.MOVEFILE_REPLACE_EXISTING | WinBase.MOVEFILE_WRITE_THROUGH);
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!Kernel32.INSTANCE.MoveFileEx(verbatim(from), verbatim(to), flags)) {
            WindowsError error = WindowsError.last();
            boolean mayPass =
                    error.code() == WinError.ERROR_SHARING_VIOLATION || error.code() == WinError.ERROR_ACCESS_DENIED;
            if (!mayPass) {
                throw new FileSystemException(from.toString(), to.toString(), error.getMessage());
            }
            if (System.nanoTime() - end > 0) {
                throw Messages.of(WindowsStorage.class).failure(error, "file.held", to);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** A rename has written through already, and with it the journal of all that came before. */
    @Override
    public void sync(Path folder) {}

    static Path applicationData(String variable, String usualName) {
        String named = System.getenv(variable);
        return named == null || named.isEmpty()
                ? Path.of(System.getProperty("user.home"), "AppData", usualName)
                : Path.of(named);
    }

    /** Only in this form may a path be longer than 260 characters. */
    private static String verbatim(Path file) {
        String path = file.toAbsolutePath().normalize().toString();
        return path.startsWith("\\\\") ? "\\\\?\\UNC" + path.substring(1) : "\\\\?\\" + path;
    }
}
