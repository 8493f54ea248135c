package org.dot8.core.embosser;

import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * What one model of embosser can do.
 *
 * @param name the maker's name for it
 * @param cells the most cells in a line
 * @param lines the most lines on a page
 * @param eightDot whether it can raise dots 7 and 8
 * @param interpoint whether it can emboss both sides of a sheet
 * @param cellPitchMm the distance from one cell to the next
 * @param sixDotPitchMm the distance from one line of 6-dot cells to the next
 * @param edgeMm the strip at each edge of the paper that it cannot reach
 */
public record EmbosserModel(
        String name,
        int cells,
        int lines,
        boolean eightDot,
        boolean interpoint,
        double cellPitchMm,
        double sixDotPitchMm,
        double edgeMm) {
    private static final Messages MESSAGES = Messages.of(EmbosserModel.class);
    private static final double ROW_OF_DOTS_MM = 2.5;
    private static final double ROUNDING_MM = 1e-6;

    /** Returns the distance from one line to the next. */
    public double linePitchMm(boolean eightDotLines) {
        return eightDotLines ? sixDotPitchMm + ROW_OF_DOTS_MM : sixDotPitchMm;
    }

    /** Returns the cells that it can put in a line on some paper. */
    public int cellsOn(Paper paper) {
        return fitting(paper.widthMm(), cellPitchMm, cells);
    }

    /** Returns the lines that it can put on a side of some paper. */
    public int linesOn(Paper paper, boolean eightDotLines) {
        return fitting(paper.heightMm(), linePitchMm(eightDotLines), lines);
    }

    private int fitting(double lengthMm, double pitchMm, int most) {
        return Math.max(1, Math.min(most, (int) ((lengthMm - 2 * edgeMm + ROUNDING_MM) / pitchMm)));
    }

    void check(PageFormat format) throws Dot8Exception {
        if (format.cells() > cells) {
            throw MESSAGES.failure("model.cells", name, cells, format.cells());
        }
        if (format.lines() > lines) {
            throw MESSAGES.failure("model.lines", name, lines, format.lines());
        }
        if (format.eightDot() && !eightDot) {
            throw MESSAGES.failure("model.six.dots", name);
        }
        if (format.duplex() && !interpoint) {
            throw MESSAGES.failure("model.one.side", name);
        }
    }
}
