package org.dot8.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dot8.messages.Dot8Exception;

/**
 * The cells of every code point, in pages of 256. An entry is a cell, or {@link #MISSING}, or stands for a run of no
 * cells or of several.
 */
final class DisplayMap {
    static final int MISSING = 0x100;

    private static final int FIRST_RUN = 0x101;
    private static final int LONGEST_RUN = 8;
    private static final String STRESS_MARKS = "\u0300\u0301\u0340\u0341";
    /** The vowels that composition joins with a stress mark. */
    private static final String STRESSED = "ѐЀѝЍ";

    private static final String UNSTRESSED = "еЕиИ";
    private static final char[] EMPTY_PAGE = new char[256];

    static {
        Arrays.fill(EMPTY_PAGE, (char) MISSING);
    }

    private final char[][] pages = new char[(Character.MAX_CODE_POINT >> 8) + 1][];
    private final List<Cells> runs;
    private final boolean spellsNumerals;

    private DisplayMap(List<Cells> runs, boolean spellsNumerals) {
        this.runs = runs;
        this.spellsNumerals = spellsNumerals;
        Arrays.fill(pages, EMPTY_PAGE);
    }

    static DisplayMap of(Map<Integer, Rule> rules) throws Dot8Exception {
        var map = new DisplayMap(new ArrayList<>(), true);
        for (int cell = 0; cell < 256; cell++) {
            map.put(Cells.BLANK_PATTERN + cell, cell);
        }
        var resolver = new Resolver(rules);
        for (Map.Entry<Integer, Rule> rule : rules.entrySet()) {
            Cells cells = resolver.cellsOf(rule.getValue());
            if (resolver.usedLostMark) {
                continue;
            }
            if (cells.length() == 1) {
                map.put(rule.getKey(), cells.get(0));
            } else {
                map.put(rule.getKey(), FIRST_RUN + map.runs.size());
                map.runs.add(cells);
            }
        }
        return map;
    }

    DisplayMap restrictedTo(Set<Integer> codePoints) {
        var map = new DisplayMap(runs, false);
        codePoints.forEach(codePoint -> map.put(codePoint, entryOf(codePoint)));
        return map;
    }

    DisplayMap withoutStress() {
        var map = new DisplayMap(new ArrayList<>(runs), spellsNumerals);
        Arrays.setAll(map.pages, page -> pages[page] == EMPTY_PAGE ? EMPTY_PAGE : pages[page].clone());
        map.runs.add(Cells.EMPTY);
        STRESS_MARKS.chars().forEach(mark -> map.put(mark, FIRST_RUN + runs.size()));
        for (int i = 0; i < STRESSED.length(); i++) {
            map.put(STRESSED.charAt(i), entryOf(UNSTRESSED.charAt(i)));
        }
        return map;
    }

    static boolean isOneCell(int entry) {
        return entry < MISSING;
    }

    int entryOf(int codePoint) {
        return pages[codePoint >> 8][codePoint & 0xFF];
    }

    /** Returns the run of an entry that is neither one cell nor missing. */
    Cells cellsOf(int entry) {
        return runs.get(entry - FIRST_RUN);
    }

    /** Says whether indices and fractions that have no entry are written with other characters. */
    boolean spellsNumerals() {
        return spellsNumerals;
    }

    void write(int entry, int character, long offset, Translator.Sink sink) {
        if (entry < FIRST_RUN) {
            sink.cell(entry == MISSING ? BrailleTable.UNKNOWN : entry, character, offset);
            return;
        }
        Cells run = cellsOf(entry);
        for (int i = 0; i < run.length(); i++) {
            sink.cell(run.get(i), character, offset);
        }
    }

    private void put(int codePoint, int entry) {
        if (pages[codePoint >> 8] == EMPTY_PAGE) {
            pages[codePoint >> 8] = EMPTY_PAGE.clone();
        }
        pages[codePoint >> 8][codePoint & 0xFF] = (char) entry;
    }

    /** Follows {@code like} rules only once all files are read, so that a variant moves with the sign it copies. */
    private static final class Resolver {
        private static final int MOST_STEPS = 4 * LONGEST_RUN;

        private final Map<Integer, Rule> rules;
        private final byte[] cells = new byte[LONGEST_RUN];
        private int length;
        private int steps;
        private final BitSet bareCells;
        private boolean usedLostMark;

        Resolver(Map<Integer, Rule> rules) {
            this.rules = rules;
            bareCells = Rule.bareCells(rules.values());
        }

        Cells cellsOf(Rule rule) throws Dot8Exception {
            length = 0;
            steps = 0;
            usedLostMark = false;
            append(rule);
            return Cells.of(cells, 0, length);
        }

        private void append(Rule rule) throws Dot8Exception {
            usedLostMark |= rule.isMarked() && bareCells.get(rule.firstCell());
            for (int i = 0; i < rule.cells().length(); i++) {
                cells[length++] = (byte) rule.cells().get(i);
            }
            String model = rule.model();
            for (int i = 0; i < model.length(); i = model.offsetByCodePoints(i, 1)) {
                Rule part = rules.get(model.codePointAt(i));
                if (part == null) {
                    throw rule.place().mistake("like.missing", Rule.describe(model.codePointAt(i)));
                }
                if (++steps > MOST_STEPS || length + Math.max(1, part.cells().length()) > LONGEST_RUN) {
                    throw rule.place().mistake("like.long", LONGEST_RUN);
                }
                append(part);
            }
        }
    }
}
