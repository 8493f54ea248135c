package org.dot8.adapters.display.hidbraille;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.hid.ReportDescriptor.Field;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.messages.Dot8Exception;
import org.dot8.tables.Cells;

/** Standard HID Braille. There is no handshake and no fixed layout: everything comes from the report descriptor. */
final class HidBrailleProtocol implements DisplayProtocol {
    /** The other groups of keys go by their reports' IDs. */
    private static final int ROUTING_KEYS = -1;

    private final String model;
    private final ReportDescriptor descriptor;
    private final BrailleLayout layout;
    private final Map<Integer, BitSet> inputs = new HashMap<>();
    private int columns;

    HidBrailleProtocol(String model, ReportDescriptor descriptor) throws Dot8Exception {
        this.model = model;
        this.descriptor = descriptor;
        this.layout = BrailleLayout.of(descriptor);
        this.columns = layout.columns();
    }

    @Override
    public List<DisplayEvent> greet(int attempt) {
        var events = new ArrayList<>(List.of(identity()));
        layout.usableCells(Kind.FEATURE).ifPresent(field -> events.add(new DisplayEvent.GetFeature(field.report())));
        return events;
    }

    @Override
    public List<DisplayEvent> receiveFeature(int id, byte[] report) {
        return report.length < 2
                ? List.of()
                : resize(Kind.FEATURE, id, BitSet.valueOf(Arrays.copyOfRange(report, 1, report.length)));
    }

    @Override
    public List<DisplayEvent> receive(byte[] input) {
        int idBytes = descriptor.numbersReports() ? 1 : 0;
        if (input.length <= idBytes) {
            return List.of();
        }
        int report = idBytes == 0 ? 0 : input[0] & 0xFF;
        BitSet bits = BitSet.valueOf(Arrays.copyOfRange(input, idBytes, input.length));
        inputs.put(report, bits);

        var events = new ArrayList<>(resize(Kind.INPUT, report, bits));
        events.add(new DisplayEvent.KeysHeld(report, keysHeld(report, bits)));
        events.add(new DisplayEvent.KeysHeld(ROUTING_KEYS, Events.routingKeys(routingKeysHeld())));
        return events;
    }

    /** Reports always have their full length, even when the display keeps some cells for itself. */
    @Override
    public List<byte[]> show(Frame frame) {
        var reports = new LinkedHashMap<Integer, BitSet>();
        for (int row = 0; row < layout.rows().size(); row++) {
            Field field = layout.rows().get(row);
            BitSet bits = reports.computeIfAbsent(field.report(), id -> new BitSet());
            Cells cells = frame.row(row);
            BitSet.valueOf(cells.toByteArray()).stream().forEach(bit -> bits.set(field.firstBit() + bit));
        }
        var writes = new ArrayList<byte[]>();
        reports.forEach((id, bits) -> {
            byte[] report = new byte[1 + descriptor.length(Kind.OUTPUT, id)];
            byte[] payload = bits.toByteArray();
            report[0] = id.byteValue();
            System.arraycopy(payload, 0, report, 1, payload.length);
            writes.add(report);
        });
        return writes;
    }

    @Override
    public List<byte[]> change(Frame shown, Frame next) {
        List<byte[]> before = show(shown);
        List<byte[]> after = show(next);
        return IntStream.range(0, after.size())
                .filter(i -> !Arrays.equals(before.get(i), after.get(i)))
                .mapToObj(after::get)
                .toList();
    }

    private List<DisplayEvent> resize(Kind kind, int report, BitSet bits) {
        int usable = layout.usableCells(kind)
                .filter(field -> field.report() == report)
                .map(field -> value(bits, field, 0))
                .map(announced -> announced == 0 ? layout.columns() : Math.min(announced, layout.columns()))
                .orElse(columns);
        if (usable == columns) {
            return List.of();
        }
        columns = usable;
        return List.of(identity());
    }

    private DisplayEvent identity() {
        return new DisplayEvent.Identified(
                model, new DisplaySize(columns, layout.rows().size()));
    }

    private Set<String> keysHeld(int report, BitSet bits) {
        var held = new HashSet<String>();
        for (Field field : layout.keys()) {
            for (int i = 0; field.report() == report && i < field.count(); i++) {
                int value = value(bits, field, i);
                if (value != 0 || !field.variable()) {
                    int usage = field.variable() ? field.usage(i) : field.selectedBy(value);
                    Usages.keyName(usage, field.collections()).ifPresent(held::add);
                }
            }
        }
        return held;
    }

    private BitSet routingKeysHeld() {
        var held = new BitSet();
        for (int key = 0; key < layout.routingKeys().size(); key++) {
            BrailleLayout.Bit bit = layout.routingKeys().get(key);
            BitSet report = inputs.get(bit.report());
            int column = key % layout.columns();
            if (report != null && report.get(bit.position()) && column < columns) {
                held.set(key / layout.columns() * columns + column);
            }
        }
        return held;
    }

    private static int value(BitSet bits, Field field, int index) {
        long[] words = bits.get(field.bitOf(index), field.bitOf(index + 1)).toLongArray();
        return words.length == 0 ? 0 : (int) words[0];
    }
}
