package org.dot8.adapters.display.virtual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Origin;
import org.jspecify.annotations.Nullable;

/** A display in the terminal: each row of cells, with its print letters under it. Its keys are pressed by calls. */
public final class VirtualDisplay implements DisplayPort {
    public static final String DRIVER = "virtual";

    private final DisplaySize size;
    private final PrintStream terminal;
    private volatile @Nullable TerminalLink link;

    public VirtualDisplay(DisplaySize size, PrintStream terminal) {
        this.size = size;
        this.terminal = terminal;
    }

    public static String draw(Frame frame) {
        var drawing = new StringBuilder();
        for (int row = 0; row < frame.size().rows(); row++) {
            drawing.append(frame.row(row).toUnicode()).append('\n');
            drawing.append(letters(frame, row)).append('\n');
        }
        return drawing.toString();
    }

    /** Returns the print letters of a row, fit for a terminal. */
    public static String letters(Frame frame, int row) {
        var letters = new StringBuilder();
        frame.lettersOfRow(row).codePoints().forEach(letter -> letters.appendCodePoint(oneColumn(letter)));
        return letters.toString().stripTrailing();
    }

    /** Keeps a client's text from steering the terminal, and the letters from drifting away from their cells. */
    private static int oneColumn(int letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.NON_SPACING_MARK,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> '·';
            default -> Character.isBmpCodePoint(letter) && !Character.isIdeographic(letter) ? letter : '·';
        };
    }

    public DisplaySize size() {
        return size;
    }

    /** Presses and releases a chord, which may have routing keys such as {@code Route0}. */
    public void press(Set<String> chord) throws IOException {
        TerminalLink current = link;
        if (current == null || !current.type(String.join("+", chord).getBytes(UTF_8))) {
            throw DeviceUnavailableException.absent(DRIVER);
        }
    }

    @Override
    public String driver() {
        return DRIVER;
    }

    @Override
    public String address() {
        return "terminal";
    }

    @Override
    public Origin origin() {
        return Origin.SOFTWARE;
    }

    @Override
    public Transport open() {
        var opened = new TerminalLink(terminal);
        link = opened;
        return opened;
    }

    @Override
    public DisplayProtocol newProtocol() {
        return new DisplayProtocol() {
            @Override
            public List<DisplayEvent> greet(int attempt) {
                return List.of(new DisplayEvent.Identified("Virtual display", size));
            }

            @Override
            public List<DisplayEvent> receive(byte[] input) {
                String chord = new String(input, UTF_8);
                return List.of(
                        new DisplayEvent.KeysHeld(0, Set.of(chord.split("\\+", -1))),
                        new DisplayEvent.KeysHeld(0, Set.of()));
            }

            @Override
            public List<byte[]> show(Frame frame) {
                return List.of(draw(frame).getBytes(UTF_8));
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VirtualDisplay display && size.equals(display.size);
    }

    @Override
    public int hashCode() {
        return size.hashCode();
    }
}
