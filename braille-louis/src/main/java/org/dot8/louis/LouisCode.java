package org.dot8.louis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.dot8.messages.Messages;
import org.dot8.pages.EightDots;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.liblouis.DisplayException;
import org.liblouis.DisplayTable;
import org.liblouis.TranslationException;
import org.liblouis.TranslationResult;
import org.liblouis.Translator;

/** Translates through a liblouis table. liblouis is not thread-safe, so neither is this. */
public final class LouisCode implements BrailleCode {
    private static final Messages MESSAGES = Messages.of(LouisCode.class);
    /** Stands in for what lies beyond U+FFFF, which not every build of liblouis can take. No table defines it. */
    private static final char STAND_IN = '\uFDD0';
    /** liblouis spells an undefined character out as {@code '\x4e2d'}. */
    private static final int SPELLED_OUT = 8;

    private static final int PIECE = 4096;

    private final Translator translator;
    private final DisplayTable unicode;
    private final ObjIntConsumer<String> onUnknown;
    private final Map<Character, Boolean> defined = new HashMap<>();
    private final boolean eightDot;

    /** {@code onUnknown} gets the text and the offset of each character that the table lacks. */
    public LouisCode(String table, ObjIntConsumer<String> onUnknown) throws IOException {
        translator = LouisLibrary.translator(table);
        // Not a constant, since making one loads whichever liblouis the wrapper finds first.
        // It masks only the virtual dots 9 to 15, by which tables tell their own cells apart.
        unicode = new DisplayTable.UnicodeBrailleDisplayTable(DisplayTable.Fallback.MASK);
        this.onUnknown = onUnknown;
        var sample = new StringBuilder();
        for (char c : "AaЯя1@".toCharArray()) {
            sample.append(isDefined(c) ? c : ' ');
        }
        eightDot = EightDots.firstIn(Cells.fromUnicode(call(sample.toString()).getBraille())) >= 0;
    }

    public boolean eightDot() {
        return eightDot;
    }

    @Override
    public Transcript translate(String text) throws IOException {
        var cells = new ByteArrayOutputStream(text.length());
        IntStream.Builder sources = IntStream.builder();
        for (int from = 0, to; from < text.length(); from = to) {
            to = endOfPiece(text, from);
            translate(text, from, to, cells, sources);
        }
        int[] offsets = sources.add(text.length()).build().toArray();
        // A stress mark moves in front of its vowel, but offsets must never fall.
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = Math.max(offsets[i], offsets[i - 1]);
        }
        return new Transcript(Cells.of(cells.toByteArray()), cell -> offsets[cell]);
    }

    /** liblouis takes quadratic time, so a very long paragraph is cut between two words in small letters. */
    private static int endOfPiece(String text, int from) {
        for (int space = text.indexOf(' ', from + PIECE);
                space > 0 && space + 1 < text.length();
                space = text.indexOf(' ', space + 1)) {
            if (Character.isLowerCase(text.charAt(space - 1)) && Character.isLowerCase(text.charAt(space + 1))) {
                return space + 1;
            }
        }
        return text.length();
    }

    private void translate(String text, int from, int to, ByteArrayOutputStream cells, IntStream.Builder offsets)
            throws IOException {
        var input = new StringBuilder(to - from);
        int[] textOffsets = new int[to - from];
        for (int offset = from; offset < to; offset = text.offsetByCodePoints(offset, 1)) {
            char c = text.charAt(offset);
            textOffsets[input.length()] = offset;
            input.append(Character.isSurrogate(c) || c == 0 ? STAND_IN : c);
        }
        TranslationResult result = call(input.toString());
        String patterns = result.getBraille();
        int[] sources = result.getCharacterAttributes();
        for (int i = 0; i < patterns.length(); i++) {
            boolean known = isDefined(input.charAt(sources[i]));
            if (known || i == 0 || sources[i - 1] != sources[i]) {
                cells.write(known ? patterns.charAt(i) : substitute(text, textOffsets[sources[i]]));
                offsets.add(textOffsets[sources[i]]);
            }
        }
    }

    private int substitute(String text, int offset) {
        if (text.charAt(offset) >> 8 == 0x28) {
            return text.charAt(offset);
        }
        onUnknown.accept(text, offset);
        return eightDot ? 0xFF : 0x3F;
    }

    private boolean isDefined(char c) throws IOException {
        Boolean known = defined.get(c);
        if (known == null) {
            String alone = call(String.valueOf(c)).getBraille();
            known = alone.length() < SPELLED_OUT || alone.charAt(0) != alone.charAt(alone.length() - 1);
            defined.put(c, known);
        }
        return known;
    }

    private TranslationResult call(String text) throws IOException {
        int[] positions = new int[text.length()];
        Arrays.setAll(positions, position -> position);
        try {
            return translator.translate(text, null, positions, null, unicode);
        } catch (TranslationException | DisplayException e) {
            throw MESSAGES.failure(e, "translation.failed", translator.getTable());
        }
    }
}
