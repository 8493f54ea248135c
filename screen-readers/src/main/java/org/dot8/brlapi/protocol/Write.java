package org.dot8.brlapi.protocol;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A WRITE packet, decoded.
 *
 * @param start the region's first cell, from 0
 * @param toTheEnd whether the cells after the region change too; the text may then have any length
 * @param cursor a cell counted from 1, or 0 for no cursor
 */
@SuppressWarnings("ArrayRecordComponent")
record Write(
        int start,
        int length,
        boolean toTheEnd,
        int @Nullable [] text,
        byte @Nullable [] andMask,
        byte @Nullable [] orMask,
        OptionalInt cursor) {
    private static final int DISPLAY_NUMBER = 0x01;
    private static final int REGION = 0x02;
    private static final int TEXT = 0x04;
    private static final int AND_MASK = 0x08;
    private static final int OR_MASK = 0x10;
    private static final int CURSOR = 0x20;
    private static final int CHARSET = 0x40;

    /** Decodes the fields after the flags. No region means {@code believed} cells; none may pass {@code room}. */
    static Write decode(int flags, Fields fields, int believed, int room, ClientText decoder) throws Refusal {
        Refusal.unless((flags & DISPLAY_NUMBER) == 0, Fault.NOT_SUPPORTED);
        int first = (flags & REGION) != 0 ? fields.int32() : 1;
        int size = (flags & REGION) != 0 ? fields.int32() : -believed;
        long length = Math.abs((long) size);
        Refusal.unless(first >= 1 && length >= 1 && first - 1 + length <= room, Fault.INVALID_PARAMETER);
        byte[] encoded = (flags & TEXT) != 0 ? fields.bytes(fields.int32()) : null;
        byte[] andMask = (flags & AND_MASK) != 0 ? fields.bytes((int) length) : null;
        byte[] orMask = (flags & OR_MASK) != 0 ? fields.bytes((int) length) : null;
        OptionalInt cursor = (flags & CURSOR) != 0 ? OptionalInt.of(fields.int32()) : OptionalInt.empty();
        // The C library names a charset even when it sends no text.
        byte[] charset = (flags & CHARSET) != 0 ? fields.name() : new byte[0];
        fields.end();
        Refusal.unless(Integer.compareUnsigned(cursor.orElse(0), room) <= 0, Fault.INVALID_PACKET);
        int[] text = encoded == null ? null : decoder.codePoints(encoded, charset);
        // Nobody can tell how the client has counted damaged text.
        if (text != null && text.length != length && IntStream.of(text).noneMatch(c -> c == ClientText.DAMAGED)) {
            boolean masked = andMask != null || orMask != null;
            Refusal.unless(size < 0 && (!masked || first - 1 + text.length > believed), Fault.INVALID_PACKET);
        }
        return new Write(first - 1, (int) length, size < 0, text, andMask, orMask, cursor);
    }
}
