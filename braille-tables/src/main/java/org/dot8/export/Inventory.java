package org.dot8.export;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.notation.Fractions;
import org.dot8.notation.Index;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translator;

/** All that a table does, found out by asking it, so that an export cannot differ from a translation. */
final class Inventory {
    private static final int FIRST_MARK = 0x300;
    private static final int LAST_MARK = 0x36F;

    /** A character, its cells, and whether those cells type it. */
    record Entry(int character, Cells cells, boolean typed) {}

    private final BrailleTable table;
    private final List<Entry> entries = new ArrayList<>();
    private final StringBuilder spelledOut = new StringBuilder();

    Inventory(BrailleTable table) {
        this.table = table;
        for (int character : knownCharacters(table)) {
            String text = Character.toString(character);
            Cells cells = cellsOf(text);
            if (linear(character).filter(form -> cells.equals(cellsOf(form))).isPresent()) {
                spelledOut.append(text);
            } else {
                boolean typed =
                        character >> 8 != 0x28 && table.translateBack(cells).equals(text);
                entries.add(new Entry(character, cells, typed));
            }
        }
    }

    BrailleTable table() {
        return table;
    }

    /** Returns the characters that always have the same cells. */
    List<Entry> entries() {
        return entries;
    }

    /** Returns those of some indices or fractions that the table writes with other characters. */
    String spelledOut(String candidates) {
        return candidates
                .chars()
                .mapToObj(Character::toString)
                .filter(character -> spelledOut.indexOf(character) >= 0)
                .collect(Collectors.joining());
    }

    /** Returns the letters with combining marks that the table reads as one character, each with that character. */
    Map<String, String> compositions() {
        var compositions = new TreeMap<String, String>();
        for (Entry entry : entries) {
            String letter = Character.toString(entry.character);
            for (char mark = FIRST_MARK; mark <= LAST_MARK && letter.length() == 1; mark++) {
                String composed = Normalizer.normalize(letter + mark, Normalizer.Form.NFC);
                if (composed.length() == 1) {
                    compositions.put(letter + mark, composed);
                    compositions.put(Normalizer.normalize(composed, Normalizer.Form.NFD), composed);
                }
            }
        }
        compositions.entrySet().removeIf(rule -> !cellsOf(rule.getKey()).equals(cellsOf(rule.getValue())));
        return compositions;
    }

    private static int[] knownCharacters(BrailleTable table) {
        var unknown = new BitSet();
        var translator = new Translator(table, (cell, character, offset) -> {
            if (cell == BrailleTable.UNKNOWN && !table.knows(character)) {
                unknown.set(character);
            }
        });
        char[] text = new char[2];
        for (int character = 0; character <= Character.MAX_CODE_POINT; character++) {
            translator.append(text, 0, Character.toChars(character, text, 0));
            translator.finish();
        }
        return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(character -> !unknown.get(character))
                .toArray();
    }

    private Cells cellsOf(String text) {
        return table.translate(text).cells();
    }

    private static Optional<String> linear(int character) {
        if (Fractions.CHARACTERS.indexOf(character) >= 0) {
            return Optional.of(Fractions.linear((char) character, false, false));
        }
        return Index.of(character).map(index -> index.linear(index.plain(Character.toString(character)), false));
    }
}
