package org.dot8.louis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dot8.messages.Messages;
import org.dot8.pages.EightDots;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.liblouis.DisplayException;
import org.liblouis.DisplayTable;
import org.liblouis.TranslationException;
import org.liblouis.TranslationResult;
import org.liblouis.Translator;

/** What liblouis makes of a text with one table, and nothing more. */
final class LouisTable {
    private static final Messages MESSAGES = Messages.of(LouisTable.class);
    /** Stands in for what lies beyond U+FFFF, which not every build of liblouis can take. No table defines it. */
    private static final char STAND_IN = '\uFDD0';
    /** liblouis spells an undefined character out as {@code '\x4e2d'}. */
    private static final int SPELLED_OUT = 8;

    /** And a cell that it cannot read as {@code \145/}. */
    private static final Pattern UNREAD_CELL = Pattern.compile("\\\\((?=\\d)1?2?3?4?5?6?7?8?)/");

    private static final int PIECE = 4096;

    private final Translator translator;
    private final DisplayTable unicode;
    private final Map<Character, Boolean> defined = new HashMap<>();
    private final boolean eightDot;

    LouisTable(String table) throws IOException {
        translator = LouisLibrary.translator(table);
        // Not a constant, since making one loads whichever liblouis the wrapper finds first.
        // It masks only the virtual dots 9 to 15, by which tables tell their own cells apart.
        unicode = new DisplayTable.UnicodeBrailleDisplayTable(DisplayTable.Fallback.MASK);
        var sample = new StringBuilder();
        for (char c : "AaЯя1@".toCharArray()) {
            sample.append(isDefined(c) ? c : ' ');
        }
        eightDot = EightDots.firstIn(Cells.fromUnicode(call(sample.toString()).getBraille())) >= 0;
    }

    boolean eightDot() {
        return eightDot;
    }

    Translation translate(String text) {
        var cells = new ByteArrayOutputStream(text.length());
        IntStream.Builder sources = IntStream.builder();
        var unknown = new ArrayList<Integer>();
        for (int from = 0, to; from < text.length(); from = to) {
            to = endOfPiece(text, from);
            translate(text, from, to, cells, sources, unknown);
        }
        return Translation.of(
                Cells.of(cells.toByteArray()),
                sources.add(text.length()).build().toArray(),
                unknown);
    }

    String translateBack(Cells cells) {
        try {
            return UNREAD_CELL
                    .matcher(translator.backTranslate(cells.toUnicode()))
                    .replaceAll(dots -> Cells.fromDots(dots.group(1)).toUnicode());
        } catch (TranslationException e) {
            throw failed(e);
        }
    }

    /** liblouis takes quadratic time, so a very long paragraph is cut: between two words in small letters, if it can be. */
    private static int endOfPiece(String text, int from) {
        int limit = from + 2 * PIECE;
        if (limit >= text.length()) {
            return text.length();
        }
        int end = Character.isLowSurrogate(text.charAt(limit)) ? limit + 1 : limit;
        for (int word = from + PIECE; word < limit; word++) {
            if (text.charAt(word - 1) == ' ' && Character.isLetter(text.charAt(word))) {
                end = word;
                if (Character.isLowerCase(text.charAt(word - 2)) && Character.isLowerCase(text.charAt(word))) {
                    break;
                }
            }
        }
        return end;
    }

    private void translate(
            String text,
            int from,
            int to,
            ByteArrayOutputStream cells,
            IntStream.Builder offsets,
            List<Integer> unknown) {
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
        // liblouis takes an undefined character for a space, and so may drop it, as after a Russian comma.
        int passed = 0;
        for (int i = 0; i <= patterns.length(); i++) {
            int source = i < patterns.length() ? sources[i] : input.length() - 1;
            for (; passed <= source; passed++) {
                if (!isDefined(input.charAt(passed))) {
                    cells.write(substitute(text, textOffsets[passed], unknown));
                    offsets.add(textOffsets[passed]);
                }
            }
            if (i < patterns.length() && isDefined(input.charAt(source))) {
                cells.write(patterns.charAt(i));
                offsets.add(textOffsets[source]);
            }
        }
    }

    private int substitute(String text, int offset, List<Integer> unknown) {
        if (text.charAt(offset) >> 8 == 0x28) {
            return text.charAt(offset);
        }
        unknown.add(offset);
        return eightDot ? 0xFF : 0x3F;
    }

    boolean isDefined(char c) {
        Boolean known = defined.get(c);
        if (known == null) {
            String alone = call(String.valueOf(c)).getBraille();
            known = alone.length() < SPELLED_OUT || alone.charAt(0) != alone.charAt(alone.length() - 1);
            defined.put(c, known);
        }
        return known;
    }

    private TranslationResult call(String text) {
        int[] positions = new int[text.length()];
        Arrays.setAll(positions, position -> position);
        try {
            return translator.translate(text, null, positions, null, unicode);
        } catch (TranslationException | DisplayException e) {
            throw failed(e);
        }
    }

    private UncheckedIOException failed(Exception cause) {
        return new UncheckedIOException(MESSAGES.failure(cause, "translation.failed", translator.getTable()));
    }
}
