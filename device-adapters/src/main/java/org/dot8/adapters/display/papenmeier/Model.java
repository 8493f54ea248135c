package org.dot8.adapters.display.papenmeier;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.family.BitOrder;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.KeyLayout;

/**
 * A BRAILLEX tells only its model, and the places of its cells and keys follow from that.
 *
 * @param chained whether it is an EL, whose side keys lie in one chain with the cells, and take the place of two each
 */
record Model(String name, int cells, int statusCells, boolean chained) {
    private static final int BAR = 2;
    private static final int CELLS_OF_A_SIDE_KEY = 2;
    private static final int BITS_OF_A_CELL = 2;
    private static final KeyLayout BAR_KEYS =
            KeyLayout.of("BarUp2 BarUp BarDown BarDown2 BarRight BarLeft BarRight2 BarLeft2");
    private static final KeyLayout LEFT_KEY = KeyLayout.of("LeftRear LeftFront");
    private static final KeyLayout RIGHT_KEY = KeyLayout.of("RightRear RightFront");

    static Optional<Model> numbered(int number) {
        return Optional.ofNullable(
                switch (number) {
                    case 0x55 -> new Model("EL 40s", 40, 0, true);
                    case 0x56 -> new Model("EL 80 II", 80, 2, true);
                    case 0x57 -> new Model("EL 66s", 66, 0, true);
                    case 0x58 -> new Model("EL 80s", 80, 0, true);
                    case 0x59 -> new Model("Trio", 40, 0, false);
                    case 0x5A -> new Model("EL 70s", 70, 0, true);
                    case 0x5B -> new Model("EL 2D-80s", 80, 20, true);
                    case 0x5C -> new Model("Elba Trio 20", 20, 0, false);
                    case 0x5D -> new Model("Elba Trio 32", 32, 0, false);
                    case 0x5E -> new Model("EL 20c", 20, 0, true);
                    case 0x5F -> new Model("EL 40c", 40, 0, true);
                    case 0x60 -> new Model("EL 60c", 60, 0, true);
                    case 0x61 -> new Model("EL 80c", 80, 0, true);
                    case 0x62 -> new Model("Live", 40, 0, false);
                    case 0x63 -> new Model("Live+", 40, 0, false);
                    case 0x64 -> new Model("Live 20", 20, 0, false);
                    default -> null;
                });
    }

    /** Returns the data of a write. Status cells stay blank. */
    Bytes arrange(Bytes text) {
        Bytes sideKey = Bytes.zeros(chained ? CELLS_OF_A_SIDE_KEY : 0);
        return Bytes.zeros(statusCells)
                .plus(sideKey)
                .plus(BitOrder.mirrored(text))
                .plus(sideKey);
    }

    /** Returns the bar's and the side keys' part of a state. The bar's second step always has the first with it. */
    Set<String> keysIn(Bytes state) {
        var keys = new HashSet<String>();
        for (String step : BAR_KEYS.namesIn(state.slice(BAR, BAR + 1).bits())) {
            keys.add(step);
            keys.add(step.replace("2", ""));
        }
        BitSet bits = state.bits();
        int rightKey = firstRoutingKey() + BITS_OF_A_CELL * cells;
        keys.addAll(LEFT_KEY.namesIn(bits.get(leftKey(), leftKey() + 2)));
        keys.addAll(RIGHT_KEY.namesIn(bits.get(rightKey, rightKey + 2)));
        return keys;
    }

    /** Returns the lower row of routing keys. */
    BitSet routingKeysIn(Bytes state) {
        BitSet bits = (chained ? state : BitOrder.mirrored(state)).bits();
        var held = new BitSet();
        for (int cell = 0; cell < cells; cell++) {
            held.set(cell, bits.get(firstRoutingKey() + BITS_OF_A_CELL * cell));
        }
        return held;
    }

    /** A chain that does not fill its bytes has the spare bits at its start, as BRLTTY reads it. */
    private int leftKey() {
        int spare = Math.floorMod(-BITS_OF_A_CELL * (statusCells + cells), Byte.SIZE);
        return Byte.SIZE * (BAR + 1) + spare + BITS_OF_A_CELL * statusCells;
    }

    private int firstRoutingKey() {
        return leftKey() + (chained ? BITS_OF_A_CELL * CELLS_OF_A_SIDE_KEY : Byte.SIZE);
    }
}
