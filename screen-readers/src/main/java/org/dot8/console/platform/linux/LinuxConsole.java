package org.dot8.console.platform.linux;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Native;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dot8.console.Console;
import org.dot8.console.Place;
import org.dot8.console.Snapshot;
import org.dot8.core.device.FolderWatcher;
import org.dot8.core.platform.linux.Seats;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the kernel's virtual terminals through the {@code vcs} nodes, which follow the active one. */
public final class LinuxConsole implements Console {
    private static final Logger LOG = LoggerFactory.getLogger(LinuxConsole.class);
    private static final String GLYPHS = "/dev/vcsa";
    private static final int HEADER_BYTES = 4;
    private static final int LARGEST_IN_HEADER = 255;
    private static final int POLLIN = 1;
    private static final int POLLPRI = 2;
    private static final int EINTR = 4;
    private static final int ENODATA = 61;

    /** After a switch, logind needs the terminal to itself, and X may go into graphics without a notice. */
    private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final List<Node> nodes = new ArrayList<>();
    private final Node glyphs;
    private final Node unicode;
    private final Node active;
    private final Node alarm;

    /** The kernel does not tell when a terminal goes into graphics, but logind notes the session's new state. */
    private final FolderWatcher logins = new FolderWatcher(this::wake);

    private int terminal;
    private boolean settling;
    private long switchedAt;
    private boolean closed;

    public LinuxConsole() throws IOException {
        try {
            glyphs = keep(Node.toRead(GLYPHS));
            unicode = keep(Node.toRead("/dev/vcsu"));
            active = keep(Node.toRead("/sys/class/tty/tty0/active"));
            alarm = keep(Node.counter());
            terminal = activeTerminal();
            askForUnicode();
            // The kernel takes note of changes only from the first poll on.
            await(0);
        } catch (IOException e) {
            nodes.forEach(Node::close);
            throw e;
        }
        logins.watch(Seats.folders());
    }

    /** A container has none, and neither has another system. */
    public static boolean exists() {
        return Files.exists(Path.of(GLYPHS));
    }

    @Override
    public Snapshot read() throws IOException {
        // First, because reading the header takes the notice: what changes from here on gives a new one.
        byte[] header = new byte[HEADER_BYTES];
        glyphs.read(header);
        noteSwitch();
        int rows = header[0] & 0xFF;
        int columns = Math.max(1, header[1] & 0xFF);
        IntBuffer characters = characters(rows * columns);
        if (!settling || !isBlank(characters)) {
            try (var front = new ActiveTerminal()) {
                if (front.showsGraphics()) {
                    return Snapshot.ofGraphics(terminal);
                }
                columns = columns < LARGEST_IN_HEADER ? columns : front.columns();
            } catch (IOException e) {
                // A login begins by hanging up on all who have its terminal open.
                LOG.debug("The terminal's mode is unknown: {}", e.getMessage());
            }
        }
        // The terminal may have been resized or left since the header was read.
        int lastRow = Math.max(0, characters.limit() / columns - 1);
        var cursor = new Place(Math.min(header[3] & 0xFF, lastRow), Math.min(header[2] & 0xFF, columns - 1));
        return new Snapshot(terminal, columns, characters, cursor);
    }

    /** Both getty and login set the owner and the mode of their terminal. */
    @Override
    public Login login(int number) throws IOException {
        var changed = (FileTime) Files.getAttribute(Path.of("/dev/tty" + number), "unix:ctime");
        return new Login(Seats.users(), changed.toInstant());
    }

    @Override
    public void await(long millis) throws IOException {
        long limit = millis;
        if (settling) {
            limit = Math.min(limit, Math.max(0, (switchedAt + SETTLING_NANOS - System.nanoTime()) / 1_000_000) + 1);
        }
        // Two of struct pollfd. What has happened comes back in the upper half of the events.
        int[] polled = {glyphs.descriptor(), POLLPRI, alarm.descriptor(), POLLIN};
        int ready = Libc.poll(polled, 2, limit > Integer.MAX_VALUE ? -1 : (int) limit);
        if (ready < 0 && Native.getLastError() != EINTR) {
            glyphs.checked(ready);
        }
        if (polled[3] != POLLIN) {
            alarm.checked(Libc.read(alarm.descriptor(), new byte[Long.BYTES], Long.BYTES));
        }
    }

    @Override
    public synchronized void wake() {
        if (!closed) {
            Libc.write(alarm.descriptor(), new byte[] {1, 0, 0, 0, 0, 0, 0, 0}, Long.BYTES);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        nodes.forEach(Node::close);
        logins.close();
    }

    /** The kernel keeps a terminal's Unicode only from the first read on; until then it guesses from the glyphs. */
    private static void askForUnicode() throws IOException {
        try (DirectoryStream<Path> all = Files.newDirectoryStream(Path.of("/dev"), "vcsu[1-9]*")) {
            for (Path path : all) {
                try (Node node = Node.toRead(path.toString())) {
                    node.read(new byte[Integer.BYTES]);
                } catch (IOException e) {
                    LOG.debug("A terminal keeps no Unicode: {}", e.getMessage());
                }
            }
        }
    }

    private Node keep(Node node) {
        nodes.add(node);
        return node;
    }

    private int activeTerminal() throws IOException {
        byte[] name = new byte[16];
        int length = active.read(name);
        return Integer.parseInt(new String(name, 0, length, US_ASCII).strip().substring("tty".length()));
    }

    private void noteSwitch() throws IOException {
        int now = activeTerminal();
        if (now != terminal) {
            terminal = now;
            switchedAt = System.nanoTime();
            settling = true;
        }
        settling = settling && System.nanoTime() - switchedAt < SETTLING_NANOS;
    }

    /** There are more than the header says if one of its numbers has stopped at 255. */
    private IntBuffer characters(int expected) throws IOException {
        for (int room = expected + 1; ; room *= 2) {
            int[] characters = new int[room];
            int bytes = Libc.pread(unicode.descriptor(), characters, room * Integer.BYTES, 0);
            int count = bytes < 0 && Native.getLastError() == ENODATA
                    ? readGlyphs(characters)
                    : unicode.checked(bytes) / Integer.BYTES;
            if (count < room) {
                return IntBuffer.wrap(characters, 0, count);
            }
        }
    }

    /** A terminal that is not in UTF-8 mode has only places in its font, and the kernel's own font is the PC's. */
    private static int readGlyphs(int[] characters) throws IOException {
        byte[] cells = new byte[HEADER_BYTES + characters.length * Short.BYTES];
        byte[] codes;
        // Reading the polled node again would take a notice that has not been heeded.
        try (Node node = Node.toRead(GLYPHS)) {
            codes = new byte[(node.read(cells) - HEADER_BYTES) / Short.BYTES];
        }
        for (int i = 0; i < codes.length; i++) {
            codes[i] = cells[HEADER_BYTES + i * Short.BYTES];
        }
        String text = new String(codes, Charset.forName("IBM437"));
        for (int i = 0; i < codes.length; i++) {
            characters[i] = text.charAt(i);
        }
        return codes.length;
    }

    private static boolean isBlank(IntBuffer characters) {
        for (int i = 0; i < characters.limit(); i++) {
            if (characters.get(i) != ' ') {
                return false;
            }
        }
        return true;
    }
}
