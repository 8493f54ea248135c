package org.dot8.service.cli.print;

import java.util.Optional;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.output.Pitch;

/** What is known of the paper and the device. The grid follows from it once the cells' height is known. */
record Sheet(
        Optional<EmbosserModel> embosser,
        Optional<Paper> namedPaper,
        Optional<Integer> cells,
        Optional<Integer> lines,
        Optional<Boolean> duplex,
        boolean eightDotOutput) {
    static final int MOST_CELLS_OR_LINES = 255;

    private static final Messages MESSAGES = Messages.of(Sheet.class);
    private static final EmbosserModel ANY_EMBOSSER =
            new EmbosserModel("", MOST_CELLS_OR_LINES, MOST_CELLS_OR_LINES, true, true, 6, 10, 10);
    private static final double ROUNDING_MM = 1e-6;

    Paper paper() {
        return namedPaper.orElse(Paper.A4);
    }

    /** Tells whether both the device and the file can hold dots 7 and 8. */
    boolean eightDot() {
        return eightDotOutput && model().eightDot();
    }

    /** Tells whether A4 is no more than a guess, as when one file is turned into another. */
    boolean isGuessed() {
        return embosser.isEmpty() && namedPaper.isEmpty();
    }

    Pitch pitch(boolean eightDotLines) {
        return new Pitch(model().cellPitchMm(), model().linePitchMm(eightDotLines));
    }

    /** Returns the grid. A document's own wish for two sides counts where the user has said nothing. */
    PageFormat format(boolean eightDotLines, boolean duplexWished) throws Dot8Exception {
        Pitch pitch = pitch(eightDotLines);
        return new PageFormat(
                fitting(cells.orElse(model().cellsOn(paper())), paper().widthMm(), pitch.cellMm(), "paper.narrow"),
                fitting(
                        lines.orElse(model().linesOn(paper(), eightDotLines)),
                        paper().heightMm(),
                        pitch.lineMm(),
                        "paper.short"),
                eightDotLines,
                duplex.orElse(duplexWished && model().interpoint()));
    }

    /** Returns the paper that was named, or else A4, enlarged if the grid needs more. */
    Paper paperFor(PageFormat format) {
        Pitch pitch = pitch(format.eightDot());
        double edges = 2 * model().edgeMm();
        double width = format.cells() * pitch.cellMm();
        double height = format.lines() * pitch.lineMm();
        return namedPaper.orElse(new Paper(
                width > Paper.A4.widthMm() ? Math.ceil(width + edges) : Paper.A4.widthMm(),
                height > Paper.A4.heightMm() ? Math.ceil(height + edges) : Paper.A4.heightMm()));
    }

    private int fitting(int count, double lengthMm, double pitchMm, String tooSmall) throws Dot8Exception {
        int edgeToEdge = (int) ((lengthMm + ROUNDING_MM) / pitchMm);
        if (namedPaper.isPresent() && count > edgeToEdge) {
            throw MESSAGES.failure(tooSmall, paper(), edgeToEdge, count);
        }
        return count;
    }

    private EmbosserModel model() {
        return embosser.orElse(ANY_EMBOSSER);
    }
}
