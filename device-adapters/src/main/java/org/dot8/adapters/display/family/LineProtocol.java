package org.dot8.adapters.display.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.Frame;

/** A protocol that takes the cells as one line, row after row. Subclasses put what they learn into {@link #events}. */
public abstract class LineProtocol implements DisplayProtocol {
    protected final Events events = new Events();

    protected LineProtocol() {}

    protected abstract void sendGreeting(int attempt);

    /** Takes a whole message, which is never empty. */
    protected abstract void interpret(Bytes message);

    /** Returns the messages that show a whole line. */
    protected abstract List<Bytes> write(Bytes cells);

    /** Returns the messages that show a line of which only a range has changed. */
    protected List<Bytes> rewrite(Bytes cells, int from, int to) {
        return write(cells);
    }

    /** Repeats the settings that the display would lose with its power. */
    protected void sendSetUp() {}

    /** Sends the next request of a protocol that has a {@link #timeBetweenSteps}. */
    protected void sendStep() {}

    /** Takes a feature report, which is empty if the device refused to give it. */
    protected void interpretFeature(int id, Bytes report) {}

    @Override
    public List<DisplayEvent> greet(int attempt) {
        sendGreeting(attempt);
        return events.drain();
    }

    @Override
    public List<DisplayEvent> receive(byte[] input) {
        if (input.length > 0) {
            interpret(Bytes.copyOf(input));
        }
        return events.drain();
    }

    @Override
    public final List<DisplayEvent> setUp() {
        sendSetUp();
        return events.drain();
    }

    @Override
    public final List<DisplayEvent> step() {
        sendStep();
        return events.drain();
    }

    @Override
    public final List<DisplayEvent> receiveFeature(int id, byte[] report) {
        interpretFeature(id, Bytes.copyOf(report));
        return events.drain();
    }

    @Override
    public final List<byte[]> show(Frame frame) {
        return arrays(write(Bytes.copyOf(frame.cells().toByteArray())));
    }

    @Override
    public final List<byte[]> change(Frame shown, Frame next) {
        byte[] before = shown.cells().toByteArray();
        byte[] after = next.cells().toByteArray();
        int from = Arrays.mismatch(before, after);
        if (from < 0) {
            return List.of();
        }
        int to = after.length;
        while (before[to - 1] == after[to - 1]) {
            to--;
        }
        return arrays(rewrite(Bytes.copyOf(after), from, to));
    }

    private static List<byte[]> arrays(List<Bytes> messages) {
        var arrays = new ArrayList<byte[]>();
        for (Bytes message : messages) {
            arrays.add(message.toArray());
        }
        return arrays;
    }
}
