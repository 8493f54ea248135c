package org.dot8.adapters.transport.hid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.dot8.adapters.transport.hid.ReportDescriptor.Field;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.adapters.transport.hid.ReportDescriptor.Usages;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Walks the items of a report descriptor (USB HID 1.11, section 6.2.2). One parser reads one descriptor. */
final class DescriptorParser {
    private static final Messages MESSAGES = Messages.of(DescriptorParser.class);
    private static final int LONGEST_REPORT_BITS = 16384 * 8;
    private static final int DEEPEST_NESTING = 32;

    private static final int LONG_ITEM = 0xFE;
    private static final int USAGE_PAGE = 0x04;
    private static final int LOGICAL_MINIMUM = 0x14;
    private static final int REPORT_SIZE = 0x74;
    private static final int REPORT_ID = 0x84;
    private static final int REPORT_COUNT = 0x94;
    private static final int PUSH = 0xA4;
    private static final int POP = 0xB4;
    private static final int USAGE = 0x08;
    private static final int USAGE_MINIMUM = 0x18;
    private static final int USAGE_MAXIMUM = 0x28;
    private static final int INPUT = 0x80;
    private static final int OUTPUT = 0x90;
    private static final int FEATURE = 0xB0;
    private static final int COLLECTION = 0xA0;
    private static final int END_COLLECTION = 0xC0;

    private final List<Integer> applications = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final Deque<Integer> collections = new ArrayDeque<>();
    private final int[][] nextBit = new int[Kind.values().length][256];
    private final Deque<int[]> pushed = new ArrayDeque<>();
    private final List<Usages> usages = new ArrayList<>();
    private int[] globals = new int[16];
    private int usageMinimum;
    private int offset;

    ReportDescriptor parse(byte[] bytes) throws Dot8Exception {
        while (offset < bytes.length) {
            int prefix = bytes[offset] & 0xFF;
            int size = (prefix & 3) == 3 ? 4 : prefix & 3;
            require(offset + size < bytes.length);
            int data = 0;
            for (int i = size; i > 0; i--) {
                data = (data << 8) | (bytes[offset + i] & 0xFF);
            }
            if (prefix == LONG_ITEM) {
                size += data & 0xFF;
            } else {
                take(prefix & 0xFC, data, size);
            }
            offset += 1 + size;
        }
        return new ReportDescriptor(List.copyOf(applications), List.copyOf(fields));
    }

    private void take(int tag, int data, int size) throws Dot8Exception {
        switch (tag) {
            case USAGE_PAGE, REPORT_SIZE, REPORT_ID, REPORT_COUNT -> globals[tag >> 4] = data;
            case LOGICAL_MINIMUM -> globals[tag >> 4] = size == 1 ? (byte) data : size == 2 ? (short) data : data;
            case PUSH -> pushed.push(globals.clone());
            case POP -> {
                require(!pushed.isEmpty());
                globals = pushed.pop();
            }
            case USAGE -> usages.add(new Usages(onPage(data, size), onPage(data, size)));
            case USAGE_MINIMUM -> usageMinimum = onPage(data, size);
            case USAGE_MAXIMUM -> {
                int last = (usageMinimum & 0xFFFF0000) | (data & 0xFFFF);
                usages.add(new Usages(usageMinimum, Math.max(usageMinimum, last)));
            }
            case INPUT -> addField(Kind.INPUT, data);
            case OUTPUT -> addField(Kind.OUTPUT, data);
            case FEATURE -> addField(Kind.FEATURE, data);
            case COLLECTION -> openCollection();
            case END_COLLECTION -> {
                require(collections.pollLast() != null);
                usages.clear();
            }
            default -> {}
        }
    }

    private int onPage(int usage, int size) {
        return size == 4 ? usage : (global(USAGE_PAGE) << 16) | usage;
    }

    private int global(int tag) {
        return globals[tag >> 4];
    }

    private void openCollection() throws Dot8Exception {
        require(collections.size() < DEEPEST_NESTING);
        int usage = usages.isEmpty() ? 0 : usages.get(0).first();
        if (collections.isEmpty()) {
            applications.add(usage);
        }
        collections.addLast(usage);
        usages.clear();
    }

    private void addField(Kind kind, int flags) throws Dot8Exception {
        int report = global(REPORT_ID);
        int bits = global(REPORT_SIZE);
        int count = global(REPORT_COUNT);
        require(report >> 8 == 0 && bits >= 0 && count >= 0);
        @SuppressWarnings("EnumOrdinal")
        int[] next = nextBit[kind.ordinal()];
        require(next[report] + (long) bits * count <= LONGEST_REPORT_BITS);
        if (bits > 0 && count > 0) {
            fields.add(new Field(
                    kind,
                    report,
                    next[report],
                    bits,
                    count,
                    (flags & 1) != 0,
                    (flags & 2) != 0,
                    global(LOGICAL_MINIMUM),
                    List.copyOf(usages),
                    List.copyOf(collections)));
        }
        next[report] += bits * count;
        usages.clear();
    }

    private void require(boolean wellFormed) throws Dot8Exception {
        if (!wellFormed) {
            throw MESSAGES.failure("descriptor.malformed", offset);
        }
    }
}
