package org.dot8.console;

import java.nio.IntBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.dot8.core.keys.Command.Keystroke;

/** A terminal of 20 columns and 6 rows that a test writes on, and a keyboard that keeps what it is to type. */
final class FakeConsole implements Console, KeyInjector {
    static final int COLUMNS = 20;
    static final int ROWS = 6;

    final List<String> typed = new CopyOnWriteArrayList<>();
    volatile Login login = new Login(Set.of("1000"), Instant.EPOCH);

    private final Semaphore changes = new Semaphore(0);
    private volatile Snapshot snapshot = screen(1, "‸");

    /** Rows are parted by bars, and a caret stands before the character that has the cursor. */
    static Snapshot screen(int terminal, String text) {
        int[] characters = new int[COLUMNS * ROWS];
        Arrays.fill(characters, ' ');
        var cursors = new ArrayList<Place>();
        String[] rows = text.split("\\|", -1);
        for (int row = 0; row < rows.length; row++) {
            int column = 0;
            for (int character : rows[row].codePoints().toArray()) {
                if (character == '‸') {
                    cursors.add(new Place(row, column));
                } else {
                    characters[row * COLUMNS + column++] = character;
                }
            }
        }
        return new Snapshot(terminal, COLUMNS, IntBuffer.wrap(characters), cursors.get(0));
    }

    void become(Snapshot next) {
        snapshot = next;
        wake();
    }

    @Override
    public Snapshot read() {
        return snapshot;
    }

    @Override
    public Login login(int terminal) {
        return login;
    }

    @Override
    public void await(long millis) {
        changes.acquireUninterruptibly();
    }

    @Override
    public void wake() {
        changes.release();
    }

    @Override
    public void press(Keystroke keystroke) {
        typed.add(keystroke.label());
    }

    @Override
    public void close() {}
}
