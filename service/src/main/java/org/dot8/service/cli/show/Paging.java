package org.dot8.service.cli.show;

import java.util.Collections;
import java.util.List;
import org.dot8.reading.Book;

/**
 * A source as one code words it. Offsets differ from code to code, so a place that must outlast the code is counted in
 * blocks: a million for each block before it, and then the offset in its own.
 *
 * @param blockStarts the offset of each block, rising; none for a plain text, whose places are its offsets
 */
record Paging(Book book, List<Long> blockStarts) {
    private static final long BLOCK = 1_000_000;

    long placeOf(long offset) {
        if (blockStarts.isEmpty()) {
            return offset;
        }
        int found = Collections.binarySearch(blockStarts, offset);
        int block = found >= 0 ? found : -found - 2;
        return block * BLOCK + Math.min(offset - blockStarts.get(block), BLOCK - 1);
    }

    long offsetOf(long place) {
        if (blockStarts.isEmpty()) {
            return place;
        }
        int block = (int) Math.min(place / BLOCK, blockStarts.size() - 1);
        long offset = blockStarts.get(block) + place % BLOCK;
        return block + 1 < blockStarts.size() ? Math.min(offset, blockStarts.get(block + 1) - 1) : offset;
    }
}
