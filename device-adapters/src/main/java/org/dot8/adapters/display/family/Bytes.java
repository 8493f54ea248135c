package org.dot8.adapters.display.family;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** An unchanging run of unsigned bytes, for reading and building messages. */
public final class Bytes {
    private final byte[] array;
    private final int start;
    private final int size;

    private Bytes(byte[] array, int start, int size) {
        this.array = array;
        this.start = start;
        this.size = size;
    }

    public static Bytes of(int... values) {
        byte[] array = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            array[i] = (byte) values[i];
        }
        return new Bytes(array, 0, array.length);
    }

    public static Bytes copyOf(byte[] array) {
        return new Bytes(array.clone(), 0, array.length);
    }

    public static Bytes zeros(int count) {
        return new Bytes(new byte[count], 0, count);
    }

    public static Bytes ascii(String text) {
        return copyOf(text.getBytes(US_ASCII));
    }

    public int size() {
        return size;
    }

    public int at(int index) {
        return array[start + Objects.checkIndex(index, size)] & 0xFF;
    }

    /** Returns as much of a range as there is. */
    public Bytes slice(int from, int to) {
        int first = Math.min(from, size);
        return new Bytes(array, start + first, Math.max(first, Math.min(to, size)) - first);
    }

    public Bytes from(int index) {
        return slice(index, size);
    }

    public Bytes plus(int... values) {
        return plus(of(values));
    }

    public Bytes plus(Bytes more) {
        byte[] joined = new byte[size + more.size];
        System.arraycopy(array, start, joined, 0, size);
        System.arraycopy(more.array, more.start, joined, size, more.size);
        return new Bytes(joined, 0, joined.length);
    }

    /** Tells whether the two are the same for as far as both go. */
    public boolean agreesWith(Bytes other) {
        int shared = Math.min(size, other.size);
        return Arrays.equals(array, start, start + shared, other.array, other.start, other.start + shared);
    }

    public IntStream values() {
        return IntStream.range(0, size).map(this::at);
    }

    public Bytes reversed() {
        return of(IntStream.range(0, size).map(i -> at(size - 1 - i)).toArray());
    }

    /** Returns the sum modulo 256. */
    public int sum() {
        int sum = 0;
        for (int i = 0; i < size; i++) {
            sum += at(i);
        }
        return sum & 0xFF;
    }

    /** Returns the bits, starting from the lowest of the first byte. */
    public BitSet bits() {
        return BitSet.valueOf(toArray());
    }

    /** Returns ASCII text without its padding of spaces or zeros. */
    public String text() {
        return new String(array, start, size, US_ASCII).trim();
    }

    public byte[] toArray() {
        return Arrays.copyOfRange(array, start, start + size);
    }
}
