package org.dot8.service.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;

/** A standard HID display of 40 cells on the {@link HidRig}. */
public record StandardDisplay(ScriptedHid device) {
    /** Input report 1 has the keys, then 40 routing keys; output report 2 has the cells. */
    public static final String DESCRIPTOR = "0541 0901 a101 8501 1500 2501 7501"
            + " 1a0102 2a0902 9509 8102 1a1002 2a1202 9503 8102 1a1a02 2a1b02 9502 8102 9502 8103"
            + " 09fa a102 0a0001 9528 8102 c0"
            + " 8502 26ff00 7508 0902 a102 0903 9528 9102 c0 c0";

    private static final List<String> KEYS = List.of(
            "Dot1 Dot2 Dot3 Dot4 Dot5 Dot6 Dot7 Dot8 Space JoystickCenter JoystickUp JoystickDown PanLeft PanRight"
                    .split(" "));
    private static final int FIRST_ROUTING_BIT = 16;

    /** Returns the cells as Unicode braille; nothing if none were written since the display was plugged in. */
    public String cells() {
        List<byte[]> reports = device.outputs();
        var cells = new StringBuilder();
        if (!reports.isEmpty()) {
            byte[] report = reports.get(reports.size() - 1);
            assertThat(report).hasSize(41).startsWith(2);
            for (int i = 1; i < report.length; i++) {
                cells.append((char) (0x2800 + (report[i] & 0xFF)));
            }
        }
        return cells.toString();
    }

    /** Waits until the display shows the standard's cells of a text, and nothing after them. */
    public void awaitText(String text) {
        Eventually.holds(() -> assertThat(cells()).as(text).isEqualTo(Standard.cells(text, 40)));
    }

    /** Reports exactly these keys as down. They have the names that key maps use. */
    public void hold(String... keys) {
        device.send(report(keys));
    }

    public void tap(String... keys) {
        hold(keys);
        hold();
    }

    /** Taps the routing key of a cell, counted from 0. */
    public void route(int cell) {
        device.send(routingReport(cell));
        hold();
    }

    /** Returns the input report in which exactly these keys are down. */
    public static byte[] report(String... keys) {
        assertThat(keys).isSubsetOf(KEYS);
        return report(Arrays.stream(keys).mapToInt(KEYS::indexOf));
    }

    public static byte[] routingReport(int... cells) {
        return report(Arrays.stream(cells).map(cell -> FIRST_ROUTING_BIT + cell));
    }

    private static byte[] report(IntStream down) {
        var bits = new BitSet();
        down.forEach(bits::set);
        byte[] report = new byte[8];
        report[0] = 1;
        byte[] state = bits.toByteArray();
        System.arraycopy(state, 0, report, 1, state.length);
        return report;
    }
}
