package org.dot8.adapters.transport.hid;

import java.util.List;
import org.dot8.messages.Dot8Exception;

/**
 * What a HID report descriptor declares. A usage has its page in the upper 16 bits. Bit positions and report lengths
 * leave out the ID byte, and report 0 is the only one of a device that does not number them.
 *
 * @param applications the usages of the top-level collections
 */
public record ReportDescriptor(List<Integer> applications, List<Field> fields) {
    public enum Kind {
        INPUT,
        OUTPUT,
        FEATURE
    }

    /** Consecutive usages. */
    public record Usages(int first, int last) {}

    /**
     * A run of equal elements in a report.
     *
     * @param variable whether each element is the value of one usage, rather than an index into the usages
     * @param collections the usages of the enclosing collections, outermost first
     */
    public record Field(
            Kind kind,
            int report,
            int firstBit,
            int bits,
            int count,
            boolean constant,
            boolean variable,
            int logicalMinimum,
            List<Usages> usages,
            List<Integer> collections) {

        /** Returns the usage of an element. The last one repeats, and padding has usage 0. */
        public int usage(int index) {
            int remaining = index;
            for (Usages range : usages) {
                if (remaining <= range.last() - range.first()) {
                    return range.first() + remaining;
                }
                remaining -= range.last() - range.first() + 1;
            }
            return usages.isEmpty() ? 0 : usages.get(usages.size() - 1).last();
        }

        /** Returns the usage that a value of an array selects; 0 if it is out of range, which means none. */
        public int selectedBy(int value) {
            long index = (long) value - logicalMinimum;
            long listed = usages.stream()
                    .mapToLong(range -> range.last() - range.first() + 1)
                    .sum();
            return index >= 0 && index < listed ? usage((int) index) : 0;
        }

        public int bitOf(int index) {
            return firstBit + index * bits;
        }
    }

    public static ReportDescriptor parse(byte[] bytes) throws Dot8Exception {
        return new DescriptorParser().parse(bytes);
    }

    public boolean numbersReports() {
        return fields.stream().anyMatch(field -> field.report() != 0);
    }

    public boolean hasApplicationOnPage(int page) {
        return applications.stream().anyMatch(usage -> usage >>> 16 == page);
    }

    /** Returns the length of a report in bytes; 0 if there is no such report. */
    public int length(Kind kind, int report) {
        int bits = 0;
        for (Field field : fields) {
            if (field.kind() == kind && field.report() == report) {
                bits = field.bitOf(field.count());
            }
        }
        return (bits + 7) / 8;
    }
}
