package org.dot8.louis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/**
 * Gives the same cells as liblouis in a fraction of its time. liblouis tries dozens of rules on every letter, though in
 * an uncontracted table a Cyrillic letter always has the same cell. So it is shown only the outline of a text, in which
 * each run of words is one letter: {@code — Ъ, — ъ.} Outlines repeat, and the short ones are remembered.
 */
final class Outline {
    private static final String RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private static final char FIRST_CYRILLIC = 'Ѐ';
    private static final char SMALL_RUN = 'ъ';
    private static final char CAPITAL_RUN = 'Ъ';
    /** May stand between the words of a run. Quotes may not: the table follows direct speech by them. */
    private static final String PUNCTUATION = ",.!?:;…";
    /** Stress marks other than the combining ones. All of them change places with their letter. */
    private static final String ACCENTS = "´ˆˊ˝";

    private static final int LONGEST_PAUSE = 8;
    private static final int LONGEST_REMEMBERED = 48;
    private static final int MOST_REMEMBERED = 20_000;

    private final LouisTable table;
    /** The cell of each letter that may be in a run, or 0. */
    private final byte[] letters = new byte[256];

    private final Map<String, Translation> remembered = new HashMap<>();
    private byte[] cells = {};
    private int[] offsets = {};
    private int count;

    Outline(LouisTable table, String ownLetters) {
        this.table = table;
        String alphabet = RUSSIAN + ownLetters;
        Translation translation = table.translate(alphabet);
        for (int i = 0; i < alphabet.length(); i++) {
            int cell = translation.cellIndex(i);
            if (translation.cellIndex(i + 1) == cell + 1
                    && !translation.unknownOffsets().contains(i)) {
                char letter = alphabet.charAt(i);
                letters[letter - FIRST_CYRILLIC] = (byte) translation.cells().get(cell);
                letters[Character.toUpperCase(letter) - FIRST_CYRILLIC] = letters[letter - FIRST_CYRILLIC];
            }
        }
    }

    Translation translate(String source) {
        char[] text = source.toCharArray();
        var outline = new StringBuilder();
        int[] starts = new int[text.length + 1];
        for (int at = 0; at < text.length; ) {
            starts[outline.length()] = at;
            if (isPlainLetter(text, at)) {
                outline.append(Character.isUpperCase(text[at]) ? CAPITAL_RUN : SMALL_RUN);
                at = endOfRun(text, at);
            } else {
                outline.append(text[at++]);
            }
        }
        starts[outline.length()] = text.length;
        return filledIn(recall(outline.toString()), text, starts);
    }

    private Translation filledIn(Translation outline, char[] text, int[] starts) {
        cells = new byte[text.length + outline.cells().length()];
        offsets = new int[cells.length + 1];
        count = 0;
        for (int i = 0; i < outline.cells().length(); i++) {
            int place = outline.textOffset(i);
            int cell = outline.cells().get(i);
            if (cell == cellOf(SMALL_RUN) && isPlainLetter(text, starts[place])) {
                addRun(text, starts[place], starts[place + 1]);
            } else {
                add(cell, starts[place]);
            }
        }
        var unknown = new ArrayList<Integer>();
        outline.unknownOffsets().forEach(place -> unknown.add(starts[place]));
        offsets[count] = text.length;
        return Translation.of(Cells.of(cells, 0, count), Arrays.copyOf(offsets, count + 1), unknown);
    }

    private void addRun(char[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (cellOf(text[at]) != 0 || (text[at] == ' ' && cellOf(text[at + 1]) != 0)) {
                add(cellOf(text[at]), at);
            } else {
                int end = endOfPause(text, at);
                Translation pause = recall(SMALL_RUN + new String(text, at, end - at) + SMALL_RUN);
                for (int i = 1; i < pause.cells().length() - 1; i++) {
                    add(pause.cells().get(i), at + pause.textOffset(i) - 1);
                }
                at = end - 1;
            }
        }
    }

    private void add(int cell, int offset) {
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, 2 * count);
            offsets = Arrays.copyOf(offsets, 2 * count + 1);
        }
        cells[count] = (byte) cell;
        offsets[count++] = offset;
    }

    private int endOfRun(char[] text, int from) {
        int end = from + 1;
        while (true) {
            int next = isPlainLetter(text, end) ? end : endOfPause(text, end);
            if (!isPlainLetter(text, next)) {
                return end;
            }
            end = next + 1;
        }
    }

    /** A lone dash after punctuation may end or resume direct speech, and so is no part of a pause. */
    private static int endOfPause(char[] text, int from) {
        int end = from;
        boolean punctuated = false;
        for (; end < text.length && end - from < LONGEST_PAUSE; end++) {
            if (isDash(text, end)) {
                boolean doubled = isDash(text, end + 1) || isDash(text, end - 1);
                if (punctuated && !doubled) {
                    break;
                }
            } else if (text[end] != ' ') {
                if (PUNCTUATION.indexOf(text[end]) < 0) {
                    break;
                }
                punctuated = true;
            }
        }
        return end;
    }

    private static boolean isDash(char[] text, int at) {
        return at < text.length && (text[at] == '-' || text[at] == '–' || text[at] == '—');
    }

    private boolean isPlainLetter(char[] text, int at) {
        return at < text.length && cellOf(text[at]) != 0 && (at + 1 == text.length || !isAccent(text[at + 1]));
    }

    private static boolean isAccent(char c) {
        return c > 0x7F && c < 0x370 && (c >= 0x300 || ACCENTS.indexOf(c) >= 0);
    }

    private int cellOf(char c) {
        return c >> 8 == FIRST_CYRILLIC >> 8 ? letters[c - FIRST_CYRILLIC] : 0;
    }

    private Translation recall(String outline) {
        Translation translation = remembered.get(outline);
        if (translation == null) {
            translation = table.translate(outline);
            if (remembered.size() == MOST_REMEMBERED) {
                remembered.clear();
            }
            if (outline.length() <= LONGEST_REMEMBERED) {
                remembered.put(outline, translation);
            }
        }
        return translation;
    }
}
