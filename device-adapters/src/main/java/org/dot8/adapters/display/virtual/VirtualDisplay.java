package org.dot8.adapters.display.virtual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;

/** A display in the terminal: each row of cells, with its print letters under it. */
public record VirtualDisplay(DisplaySize size, PrintStream terminal) implements DisplayPort {
    public static final String DRIVER = "virtual";

    public static String draw(Frame frame) {
        var drawing = new StringBuilder();
        for (int row = 0; row < frame.size().rows(); row++) {
            var letters = new StringBuilder();
            frame.lettersOfRow(row).codePoints().forEach(letter -> letters.appendCodePoint(oneColumn(letter)));
            drawing.append(frame.row(row).toUnicode()).append('\n');
            drawing.append(letters.toString().stripTrailing()).append('\n');
        }
        return drawing.toString();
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

    @Override
    public String driver() {
        return DRIVER;
    }

    @Override
    public String address() {
        return "terminal";
    }

    @Override
    public Transport open() {
        return new Terminal(terminal);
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
                return List.of();
            }

            @Override
            public List<byte[]> show(Frame frame) {
                return List.of(draw(frame).getBytes(UTF_8));
            }
        };
    }

    private static final class Terminal implements Transport {
        private final PrintStream out;
        private final CountDownLatch closed = new CountDownLatch(1);

        Terminal(PrintStream out) {
            this.out = out;
        }

        @Override
        public int read(byte[] buffer) throws IOException {
            try {
                closed.await();
                return -1;
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
        }

        @Override
        public void write(byte[] data) {
            out.writeBytes(data);
            out.flush();
        }

        @Override
        public void close() {
            closed.countDown();
        }
    }
}
