package org.dot8.service.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.tables.Cells;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;

/** A standard HID display of 40 cells on the guest's USB, and a person's fingers on it. */
final class UsbDisplay implements Guest.Firmware {
    private static final char CURSOR = '‸';
    private static final int CURSOR_DOTS = 0xC0;

    private volatile Consumer<byte[]> host;
    private volatile String cells = "";

    static UsbDisplay plugged(Guest guest) {
        var display = new UsbDisplay();
        guest.plug("Hid", "1209:0001", Map.of("descriptor", StandardDisplay.DESCRIPTOR), display);
        return display;
    }

    @Override
    public void reset(Consumer<byte[]> newHost) {
        host = newHost;
        cells = "";
    }

    @Override
    public void receive(byte[] report) {
        cells = IntStream.range(1, report.length)
                .mapToObj(i -> Character.toString(0x2800 + (report[i] & 0xFF)))
                .collect(Collectors.joining());
    }

    String cells() {
        return cells;
    }

    /** Waits for the standard's cells of a text. A caret in it stands before the character that has the cursor. */
    void awaitText(String text) {
        char[] expected = Standard.cells(text.replace("" + CURSOR, ""), 40).toCharArray();
        if (text.indexOf(CURSOR) >= 0) {
            expected[text.indexOf(CURSOR)] |= (char) CURSOR_DOTS;
        }
        Eventually.holds(() -> assertThat(cells).as(text).isEqualTo(new String(expected)));
    }

    void awaitDots(String dots) {
        Eventually.holds(() -> assertThat(Cells.fromUnicode(cells).toDots()).startsWith(dots + " 0 0"));
    }

    /** Taps a chord, written as in a key map: {@code Space+Dot1}. */
    void tap(String chord) {
        host.accept(StandardDisplay.report(chord.split("\\+")));
        host.accept(StandardDisplay.report());
    }

    /** Taps Space with some dots. */
    void chord(int dots) {
        tap("Space" + Integer.toString(dots).replaceAll("\\d", "+Dot$0"));
    }

    /** Taps routing keys together. */
    void route(int... cells) {
        host.accept(StandardDisplay.routingReport(cells));
        host.accept(StandardDisplay.report());
    }

    /** Types in the standard's code. */
    void type(String text) {
        text.chars().forEach(letter -> tap(letter == '\n' ? "Dot8" : letter == ' ' ? "Space" : dotsOf(letter)));
    }

    private static String dotsOf(int letter) {
        int cell = Standard.cells(Character.toString(letter)).charAt(0) - 0x2800;
        return IntStream.rangeClosed(1, 8)
                .filter(dot -> (cell >> (dot - 1) & 1) == 1)
                .mapToObj(dot -> "Dot" + dot)
                .collect(Collectors.joining("+"));
    }
}
