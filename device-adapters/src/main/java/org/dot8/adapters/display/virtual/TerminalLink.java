package org.dot8.adapters.display.virtual;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.dot8.core.device.Transport;
import org.jspecify.annotations.Nullable;

/** The virtual display's wire: drawings go to the terminal, and chords come one at a time from whoever presses them. */
final class TerminalLink implements Transport {
    private final PrintStream out;
    private final boolean silent = outputIsTheJournal();
    private byte @Nullable [] chord;
    private boolean closed;

    TerminalLink(PrintStream out) {
        this.out = out;
    }

    /** Waits until the chord before has been read; false if the link is closed. */
    synchronized boolean type(byte[] next) throws InterruptedIOException {
        await(() -> chord == null);
        chord = next;
        notifyAll();
        return !closed;
    }

    @Override
    public synchronized int read(byte[] buffer) throws IOException {
        await(() -> chord != null);
        byte[] taken = chord;
        if (closed || taken == null) {
            return -1;
        }
        System.arraycopy(taken, 0, buffer, 0, taken.length);
        chord = null;
        notifyAll();
        return taken.length;
    }

    @Override
    public void write(byte[] data) {
        if (!silent) {
            out.writeBytes(data);
            out.flush();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized void await(BooleanSupplier ready) throws InterruptedIOException {
        try {
            while (!closed && !ready.getAsBoolean()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** What is displayed must stay out of the log. A terminal may inherit the variable, so the stream is compared. */
    private static boolean outputIsTheJournal() {
        String journal = System.getenv("JOURNAL_STREAM");
        Path output = Path.of("/proc/self/fd/1");
        try {
            return journal != null
                    && journal.equals(
                            Files.getAttribute(output, "unix:dev") + ":" + Files.getAttribute(output, "unix:ino"));
        } catch (IOException unknown) {
            return true;
        }
    }
}
