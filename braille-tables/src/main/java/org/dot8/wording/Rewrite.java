package org.dot8.wording;

import java.util.Arrays;
import java.util.function.Function;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/** A text made from another, from left to right, that knows where each of its characters came from. */
public final class Rewrite {
    private final String source;
    private final StringBuilder text = new StringBuilder(0);
    private int[] origins = {};
    /** The source before this offset has been dealt with. */
    private int done;

    public Rewrite(String source) {
        this.source = source;
    }

    /** Returns cells as Braille patterns, which every code passes on as they are. */
    public static String dots(String dots) {
        return Cells.fromDots(dots).toUnicode();
    }

    /** Keeps the source up to {@code from}, and puts other characters in the place of the stretch that starts there. */
    public void replace(int from, int to, String characters) {
        keepUpTo(from);
        add(characters, from);
        done = to;
    }

    public String text() {
        if (isUntouched()) {
            return source;
        }
        keepUpTo(source.length());
        return text.toString();
    }

    /** Translates the new text, and gives the offsets of the source. */
    public Translation translate(Function<String, Translation> code) {
        Translation translation = code.apply(text());
        if (isUntouched()) {
            return translation;
        }
        int[] offsets = new int[translation.cells().length() + 1];
        Arrays.setAll(offsets, cell -> originOf(translation.textOffset(cell)));
        return Translation.of(
                translation.cells(),
                offsets,
                translation.unknownOffsets().stream().map(this::originOf).toList());
    }

    void keepUpTo(int offset) {
        while (done < offset) {
            add(source.charAt(done), done++);
        }
    }

    void dropUpTo(int offset) {
        done = offset;
    }

    void add(String characters, int origin) {
        for (int i = 0; i < characters.length(); i++) {
            add(characters.charAt(i), origin);
        }
    }

    void add(char character, int origin) {
        if (text.length() == origins.length) {
            origins = Arrays.copyOf(origins, Math.max(source.length(), 2 * origins.length) + 8);
        }
        origins[text.length()] = origin;
        text.append(character);
    }

    boolean endsInBlank() {
        return text.isEmpty() || Character.isSpaceChar(text.charAt(text.length() - 1));
    }

    private boolean isUntouched() {
        return done == 0 && text.isEmpty();
    }

    private int originOf(int offset) {
        return offset < text.length() ? origins[offset] : source.length();
    }
}
