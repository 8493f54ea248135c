package org.dot8.console.platform.linux;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Asks about the terminal that is in front. Its node stays bound to the one that was there at the opening, and logind
 * starts no login on a terminal that is held open, so close it at once.
 */
final class ActiveTerminal implements Closeable {
    /** What the terminal makes of keys. */
    enum Keyboard {
        UNICODE,
        EIGHT_BIT,
        /** X, Wayland or another program reads the keys itself. */
        BYPASSED
    }

    private static final int KDGETMODE = 0x4B3B;
    private static final int KDGKBMODE = 0x4B44;
    private static final int KDGKBENT = 0x4B46;
    private static final int TIOCGWINSZ = 0x5413;
    private static final int KD_GRAPHICS = 1;
    private static final int K_XLATE = 1;
    private static final int K_UNICODE = 3;

    /** The group tty may only write to it, which is enough for asking. */
    private final Node node = Node.toWrite("/dev/tty0");

    ActiveTerminal() throws IOException {}

    boolean showsGraphics() throws IOException {
        return node.control(KDGETMODE, Node.structure(4)).getInt(0) == KD_GRAPHICS;
    }

    int columns() throws IOException {
        return node.control(TIOCGWINSZ, Node.structure(8)).getChar(2);
    }

    Keyboard keyboard() throws IOException {
        return switch (node.control(KDGKBMODE, Node.structure(4)).getInt(0)) {
            case K_UNICODE -> Keyboard.UNICODE;
            case K_XLATE -> Keyboard.EIGHT_BIT;
            default -> Keyboard.BYPASSED;
        };
    }

    /** Returns what the keymap makes of a key, in the table of a combination of modifiers. */
    int meaning(int table, int key) throws IOException {
        ByteBuffer entry = Node.structure(4).put((byte) table).put((byte) key);
        return node.control(KDGKBENT, entry).getChar(2);
    }

    @Override
    public void close() {
        node.close();
    }
}
