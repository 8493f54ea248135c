package org.dot8.service.room.web;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.dot8.core.layout.ProofPage;
import org.dot8.service.output.Proof;
import org.dot8.tables.Cells;

/**
 * One page for the eye, in SVG, and the same as text. Lengths are tenths of a millimetre.
 *
 * @param raised a path of one point for each raised dot
 * @param flat the same for the other dots of each cell, which help the eye to tell dots 14 from 25
 */
record PagePicture(
        long width, long height, String raised, String flat, List<Letter> letters, String braille, String print) {
    private static final long DOT_DISTANCE = 25;
    private static final int EDGE = 70;
    private static final int BELOW_DOTS = 48;
    private static final int LETTER_ROOM = 40;

    /** Several letters under one cell are squeezed to its width. */
    record Letter(long x, long y, String text, boolean wide) {}

    static PagePicture of(Proof proof, ProofPage page) {
        long cellPitch = Math.round(10 * proof.pitch().cellMm());
        int dots = proof.format().eightDot() ? 8 : 6;
        // Lines are further apart than on paper, to make room for the letters.
        long linePitch = Math.round(10 * proof.pitch().lineMm()) + LETTER_ROOM;
        var raised = new StringBuilder();
        var flat = new StringBuilder();
        var letters = new ArrayList<Letter>();
        var print = new StringJoiner("\n");
        List<Cells> lines = page.page().lines();
        for (int line = 0; line < lines.size(); line++) {
            var words = new StringBuilder();
            for (int cell = 0; cell < lines.get(line).length(); cell++) {
                int pattern = lines.get(line).get(cell);
                long x = EDGE + cell * cellPitch;
                long y = EDGE + line * linePitch;
                if (pattern != 0) {
                    raised.append(points(pattern, x, y));
                    flat.append(points(~pattern & ((1 << dots) - 1), x, y));
                }
                String text = page.letterAt(line, cell)
                        .replaceAll("[\\x{2800}-\\x{28FF}]", "")
                        .replaceAll("\\p{Cc}", "□");
                if (!text.isBlank()) {
                    letters.add(new Letter(
                            x + DOT_DISTANCE / 2,
                            y + (dots / 2 - 1) * DOT_DISTANCE + BELOW_DOTS,
                            text,
                            text.length() > 1));
                }
                words.append(text.isEmpty() && pattern == 0 ? " " : text);
            }
            print.add(words.toString().stripTrailing());
        }
        return new PagePicture(
                2 * EDGE + (proof.format().cells() - 1) * cellPitch + DOT_DISTANCE,
                2 * EDGE + proof.format().lines() * linePitch - DOT_DISTANCE,
                raised.toString(),
                flat.toString(),
                letters,
                lines.stream().map(Cells::toUnicode).collect(Collectors.joining("\n")),
                print.toString().isBlank() ? "" : print.toString());
    }

    /** A line of no length with round ends is a disc. */
    private static String points(int pattern, long x, long y) {
        var path = new StringBuilder();
        for (int dot = 0; dot < Byte.SIZE; dot++) {
            if ((pattern >> dot & 1) != 0) {
                int column = dot < 6 ? dot / 3 : dot - 6;
                int row = dot < 6 ? dot % 3 : 3;
                path.append("M" + (x + column * DOT_DISTANCE) + " " + (y + row * DOT_DISTANCE) + "h0");
            }
        }
        return path.toString();
    }
}
