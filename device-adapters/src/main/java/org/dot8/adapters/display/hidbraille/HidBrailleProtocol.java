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
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.hid.ReportDescriptor.Field;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.RoutingKeys;
import org.dot8.messages.Dot8Exception;
import org.dot8.tables.Cells;

/** Standard HID Braille. There is no handshake and no fixed layout: everything comes from the report descriptor. */
public final class HidBrailleProtocol implements DisplayProtocol {
    public static final int USAGE_PAGE = Usages.PAGE;

    private final String model;
    private final ReportDescriptor descriptor;
    private final BrailleLayout layout;
    private final RoutingKeys routingKeys = new RoutingKeys();
    private final Map<Integer, BitSet> inputs = new HashMap<>();
    private final Map<Integer, byte[]> outputs = new HashMap<>();
    private int columns;

    public HidBrailleProtocol(String model, ReportDescriptor descriptor) throws Dot8Exception {
        this.model = model;
        this.descriptor = descriptor;
        this.layout = BrailleLayout.of(descriptor);
        this.columns = layout.columns();
    }

    @Override
    public List<DisplayEvent> greet(int attempt) {
        return List.of(identity());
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

        var events = new ArrayList<DisplayEvent>();
        layout.usableCells().filter(field -> field.report() == report).ifPresent(field -> {
            int announced = value(bits, field, 0);
            int usable = announced == 0 ? layout.columns() : Math.min(announced, layout.columns());
            if (usable != columns) {
                columns = usable;
                events.add(identity());
            }
        });
        events.add(new DisplayEvent.KeysHeld(report, keysHeld(report, bits)));
        routingKeys.update(routingKeysHeld(), events);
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
            if (!Arrays.equals(outputs.put(id, report), report)) {
                writes.add(report);
            }
        });
        return writes;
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
                int selected = field.variable() ? (value == 0 ? -1 : i) : value - field.logicalMinimum();
                if (selected >= 0) {
                    Usages.keyName(field.usage(selected), field.collections()).ifPresent(held::add);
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
