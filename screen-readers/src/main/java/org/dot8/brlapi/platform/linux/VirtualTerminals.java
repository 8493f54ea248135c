package org.dot8.brlapi.platform.linux;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.function.Consumer;
import org.dot8.brlapi.Doors;
import org.dot8.brlapi.protocol.Terminals;
import org.dot8.core.device.FolderWatcher;
import org.dot8.core.platform.linux.Seats;

/** Reports which virtual terminal is in front. Inotify tells of a switch, and of a change at a seat. */
final class VirtualTerminals implements Doors.TerminalWatch {
    static final Path SYSFS = Path.of("/sys/class");

    private final Path sysfs;
    private final Consumer<Terminals> listener;
    private final FolderWatcher watcher = new FolderWatcher(this::report, ENTRY_MODIFY, ENTRY_CREATE);
    private boolean following;

    public VirtualTerminals(Path sysfs, Consumer<Terminals> listener) {
        this.sysfs = sysfs;
        this.listener = listener;
    }

    static Terminals read(Path sysfs) {
        try (DirectoryStream<Path> screens = Files.newDirectoryStream(sysfs.resolve("vc"), "vcs[1-9]*")) {
            var allocated = new HashSet<Integer>();
            for (Path screen : screens) {
                allocated.add(Integer.parseInt(screen.getFileName().toString().substring("vcs".length())));
            }
            String active = Files.readString(sysfs.resolve("tty/tty0/active")).strip();
            return new Terminals(Integer.parseInt(active.replace("tty", "")), allocated);
        } catch (IOException | NumberFormatException noTerminals) {
            return Terminals.NONE;
        }
    }

    @Override
    public synchronized void follow(boolean wanted) {
        Path console = sysfs.resolve("tty/tty0");
        following = wanted && Files.isDirectory(console);
        var folders = new ArrayList<>(Seats.folders());
        if (following) {
            folders.add(console);
        }
        watcher.watch(folders);
        report();
    }

    @Override
    public synchronized void report() {
        listener.accept(following ? read(sysfs) : Terminals.NONE);
    }

    @Override
    public void close() throws IOException {
        watcher.close();
    }
}
