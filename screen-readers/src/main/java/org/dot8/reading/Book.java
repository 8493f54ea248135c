package org.dot8.reading;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.function.IntPredicate;

/**
 * A text of any length, by the offsets of its characters. It is decoded only as far as it is read, and only the latest
 * stretch is kept. Some codes have shift states, so the way back past that stretch is to decode from the start again.
 */
public final class Book {
    static final int END = -1;

    private static final int KEPT = 1 << 20;
    private static final int STEP = 8192;

    /** Gives the text from its start, as often as it is asked. The readers need no closing. */
    @FunctionalInterface
    public interface Source {
        Reader fromStart() throws IOException;
    }

    private final Source source;
    private final char[] ring;
    private NavigableSet<Long> headings = Collections.emptyNavigableSet();
    private Reader reader;
    private long decoded;
    private boolean ended;

    public Book(Source source) throws IOException {
        this(source, KEPT);
    }

    public Book(Source source, int kept) throws IOException {
        this.source = source;
        ring = new char[kept];
        reader = source.fromStart();
    }

    public static Book of(String text) throws IOException {
        return new Book(() -> new StringReader(text), text.length() + 1);
    }

    /** Makes the book of a document. Each heading's offset is the start of a line. */
    public static Book of(String text, NavigableSet<Long> headings) throws IOException {
        var book = new Book(() -> new StringReader(text), Math.min(KEPT, text.length() + 1));
        book.headings = headings;
        return book;
    }

    NavigableSet<Long> headings() {
        return headings;
    }

    /** Returns up to {@code most} characters; fewer only at the end. */
    public String text(long from, int most) throws IOException {
        var text = new StringBuilder();
        for (int c; text.length() < most && (c = charAt(from + text.length())) != END; ) {
            text.append((char) c);
        }
        return text.toString();
    }

    int charAt(long offset) throws IOException {
        if (offset < decoded - ring.length) {
            reader = source.fromStart();
            decoded = 0;
            ended = false;
        }
        decodeThrough(offset);
        return offset < decoded ? ring[(int) (offset % ring.length)] : END;
    }

    /** Returns the offset if the text reaches it, otherwise the text's length. */
    long clamp(long offset) throws IOException {
        decodeThrough(offset);
        return Math.min(offset, decoded);
    }

    /** Returns the offset of the first such character from {@code from} on, or that of the end. */
    long find(long from, IntPredicate wanted) throws IOException {
        long offset = from;
        for (int c; (c = charAt(offset)) != END && !wanted.test(c); ) {
            offset++;
        }
        return offset;
    }

    /** Returns the offset after the last such character before {@code before}, but no less than {@code floor}. */
    long findBack(long before, long floor, IntPredicate wanted) throws IOException {
        long offset = before;
        while (offset > Math.max(floor, 0) && !wanted.test(charAt(offset - 1))) {
            offset--;
        }
        return offset;
    }

    private void decodeThrough(long offset) throws IOException {
        while (offset >= decoded && !ended) {
            int at = (int) (decoded % ring.length);
            int count = reader.read(ring, at, Math.min(STEP, ring.length - at));
            ended = count < 0;
            decoded += Math.max(count, 0);
        }
    }
}
