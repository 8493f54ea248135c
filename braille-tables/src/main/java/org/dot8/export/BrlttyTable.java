package org.dot8.export;

import org.dot8.notation.Fractions;
import org.dot8.notation.Index;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/**
 * A text table for BRLTTY, in which every character has one cell.
 *
 * @param cutDown how many characters need more cells than that
 */
public record BrlttyTable(String text, int cutDown) {
    private static final int REPLACEMENT = 0xFFFD;

    public static BrlttyTable of(BrailleTable table) {
        var inventory = new Inventory(table);
        var text = new StringBuilder("# " + Titles.heading(table) + "\n");
        // BRLTTY shows this one for what a table lacks. Without it, that would be a question mark.
        text.append(line("glyph", REPLACEMENT, BrailleTable.UNKNOWN));
        int cutDown = 0;
        for (Inventory.Entry entry : inventory.entries()) {
            int length = entry.cells().length();
            cutDown += length > 1 ? 1 : 0;
            if (entry.character() >> 8 != 0x28) {
                text.append(line(
                        entry.typed() && length == 1 ? "char" : "glyph",
                        entry.character(),
                        table.cellOf(entry.character())));
            }
        }
        // Left out, they would be shown as their base characters, and ten to the fourth would read as 104.
        String numerals =
                inventory.spelledOut(Index.RAISED.characters() + Index.LOWERED.characters() + Fractions.CHARACTERS);
        numerals.chars().forEach(character -> text.append(line("glyph", character, BrailleTable.UNKNOWN)));
        return new BrlttyTable(text.toString(), cutDown + numerals.length());
    }

    private static String line(String directive, int character, int cell) {
        String code = String.format(Character.isBmpCodePoint(character) ? "\\u%04X" : "\\U%08X", character);
        return directive + " " + code + " " + Cells.dotsOf(cell) + "\n";
    }
}
