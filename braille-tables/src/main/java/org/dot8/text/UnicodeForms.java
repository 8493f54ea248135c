package org.dot8.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Optional;

/** Recognises from the start of a stream a byte-order mark, UTF-16 and UTF-32 without one, and what is no text at all. */
final class UnicodeForms {
    private static final int START = 4096;
    private static final int SHORTEST_START = 64;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    /** UTF-32 comes first, since its little-endian mark begins like that of UTF-16. */
    private enum Wide {
        UTF_32LE(4, false),
        UTF_32BE(4, true),
        UTF_16LE(2, false),
        UTF_16BE(2, true);

        private final int width;
        private final boolean bigEndian;

        Wide(int width, boolean bigEndian) {
            this.width = width;
            this.bigEndian = bigEndian;
        }

        int unit(ByteBuffer bytes, int index) {
            int unit = 0;
            for (int i = 0; i < width; i++) {
                unit = unit << 8 | (bytes.get(index * width + (bigEndian ? i : width - 1 - i)) & 0xFF);
            }
            return unit;
        }

        /** Returns the share of the first units that are usual in Cyrillic, Latin or braille text. */
        double fit(ByteBuffer bytes) {
            int units = Math.min(bytes.limit(), START) / width;
            double usual = 0;
            for (int i = 0; i < units; i++) {
                usual += weight(unit(bytes, i));
            }
            return units == 0 ? 0 : usual / units;
        }

        Optional<Charset> charset() {
            return Optional.of(Charset.forName(name().replace('_', '-')));
        }
    }

    private UnicodeForms() {}

    /** Signs weigh less than letters, since a space in the wrong byte order is U+2000. */
    private static double weight(int unit) {
        if (isTextByte(unit) && unit < 0x180 && unit != 0x100) {
            return 1;
        }
        return switch (unit >> 8) {
            case 0x03, 0x04 -> 1;
            case 0x20, 0x21, 0x22, 0x25, 0x28, 0xD8, 0xDC, 0xDD, 0xDE, 0xDF, 0x1F3, 0x1F4, 0x1F6, 0x1F9 -> 0.8;
            default -> 0;
        };
    }

    private static boolean isTextByte(int value) {
        return value >= ' ' || (value >= '\b' && value <= 0x0F) || value == 0x1A || value == 0x1B;
    }

    /** A short first line is enough, so that typed input is answered at once. */
    static boolean isEnoughOfStart(ByteBuffer bytes) {
        int length = bytes.limit();
        return length >= SHORTEST_START || (length > 1 && bytes.get(length - 1) == '\n' && !hasPageByte(bytes));
    }

    /** Returns the form that the start of a stream shows by a mark, or the wide form that it has without one. */
    static Optional<Charset> ofStart(ByteBuffer bytes) {
        if (bytes.limit() >= 3 && bytes.getShort(0) == (short) 0xEFBB && bytes.get(2) == (byte) 0xBF) {
            return Optional.of(UTF_8);
        }
        for (Wide form : Wide.values()) {
            if (bytes.limit() >= form.width && form.unit(bytes, 0) == BYTE_ORDER_MARK) {
                return form.charset();
            }
        }
        Optional<Charset> best = Optional.empty();
        if (hasPageByte(bytes)) {
            double bestFit = 0.7;
            for (Wide form : Wide.values()) {
                if (form.fit(bytes) > bestFit) {
                    bestFit = form.fit(bytes);
                    best = form.charset();
                }
            }
        }
        return best;
    }

    /** Looks for the upper byte of a wide Latin or Cyrillic character. */
    private static boolean hasPageByte(ByteBuffer bytes) {
        for (int i = 0; i < Math.min(bytes.limit(), START); i++) {
            if (bytes.get(i) == 0x00 || bytes.get(i) == 0x04) {
                return true;
            }
        }
        return false;
    }

    /** Judges a start that is in no wide form. A few stray control characters do not make it binary. */
    static boolean isBinary(ByteBuffer bytes) {
        int length = Math.min(bytes.limit(), START);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            if (bytes.get(i) == 0) {
                return true;
            }
            controls += isTextByte(bytes.get(i) & 0xFF) ? 0 : 1;
        }
        return controls > Math.max(8, length / 16);
    }
}
