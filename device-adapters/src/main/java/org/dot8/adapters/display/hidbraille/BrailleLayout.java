package org.dot8.adapters.display.hidbraille;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.hid.ReportDescriptor.Field;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * Where a display's reports keep its cells and keys, as its descriptor tells.
 *
 * @param rows the cells, top row first
 * @param routingKeys in the order of the cells
 * @param keys inputs whose elements are keys, or select them
 * @param usableCells an input or a feature that tells how many cells of a row the host may use
 */
record BrailleLayout(List<Field> rows, List<Bit> routingKeys, List<Field> keys, List<Field> usableCells) {
    private static final Messages MESSAGES = Messages.of(BrailleLayout.class);
    private static final int MOST_CELLS = 4096;

    record Bit(int report, int position) {}

    static BrailleLayout of(ReportDescriptor descriptor) throws Dot8Exception {
        List<Field> fields = descriptor.fields().stream()
                .filter(field -> !field.collections().isEmpty()
                        && field.collections().get(0) >>> 16 == HidInterface.BRAILLE_PAGE)
                .toList();
        List<Field> rows = fields.stream().filter(BrailleLayout::holdsCells).toList();
        if (rows.isEmpty() || rows.size() * (long) rows.get(0).count() > MOST_CELLS) {
            throw MESSAGES.failure("cells.unusable", MOST_CELLS);
        }
        if (rows.stream().anyMatch(row -> row.count() != rows.get(0).count())) {
            throw MESSAGES.failure("rows.unequal");
        }
        List<Field> inputs = fields.stream()
                .filter(field -> field.kind() == Kind.INPUT && !field.constant() && field.bits() <= 16)
                .toList();
        return new BrailleLayout(
                rows,
                routingKeys(inputs),
                inputs.stream().filter(BrailleLayout::holdsKeys).toList(),
                fields.stream()
                        .filter(field -> field.usage(0) == Usages.NUMBER_OF_CELLS && field.bits() <= 16)
                        .toList());
    }

    Optional<Field> usableCells(Kind kind) {
        return usableCells.stream().filter(field -> field.kind() == kind).findFirst();
    }

    int columns() {
        return rows.get(0).count();
    }

    /** The USB-IF's own sample gives its cells the row's usage and marks them constant, and devices follow it. */
    private static boolean holdsCells(Field field) {
        int usage = field.usage(0);
        return field.kind() == Kind.OUTPUT
                && field.bits() == 8
                && (usage == Usages.EIGHT_DOT_CELL
                        || usage == Usages.SIX_DOT_CELL
                        || (usage == Usages.ROW && field.collections().contains(Usages.ROW)));
    }

    private static boolean holdsKeys(Field field) {
        return (field.bits() == 1 || !field.variable()) && !inRouterSet(field);
    }

    private static boolean inRouterSet(Field field) {
        return field.collections().stream()
                .anyMatch(usage -> usage >= Usages.ROUTER_SET_1 && usage <= Usages.ROUTER_SET_3);
    }

    /** Inside the first router set any usage counts, as some devices number their keys with usages of their own. */
    private static List<Bit> routingKeys(List<Field> inputs) {
        var bits = new ArrayList<Bit>();
        for (Field field : inputs) {
            boolean inFirstSet = field.collections().contains(Usages.ROUTER_SET_1);
            for (int i = 0; field.bits() == 1 && i < field.count() && bits.size() < MOST_CELLS; i++) {
                int usage = field.usage(i);
                if (inFirstSet ? usage != Usages.ROW_ROUTER_KEY : usage == Usages.ROUTER_KEY && !inRouterSet(field)) {
                    bits.add(new Bit(field.report(), field.bitOf(i)));
                }
            }
        }
        return List.copyOf(bits);
    }
}
