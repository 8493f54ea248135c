package org.dot8.adapters.display.family;

/** The orders, other than the usual one, in which displays keep dots and keys in a byte. */
public final class BitOrder {
    private BitOrder() {}

    /** Makes the lowest bit of each byte the highest. */
    public static Bytes mirrored(Bytes bytes) {
        return Bytes.of(
                bytes.values().map(value -> Integer.reverse(value) >>> 24).toArray());
    }

    /** Orders each cell's dots down the left column and then the right: 1, 2, 3, 7, 4, 5, 6, 8. */
    public static Bytes byColumns(Bytes cells) {
        return Bytes.of(cells.values()
                .map(cell -> (cell & 0x87) | ((cell & 0x38) << 1) | ((cell & 0x40) >> 3))
                .toArray());
    }
}
