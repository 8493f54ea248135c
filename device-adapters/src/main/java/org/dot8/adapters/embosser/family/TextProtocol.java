package org.dot8.adapters.embosser.family;

import static org.dot8.adapters.embosser.family.Codes.CR_LF;
import static org.dot8.adapters.embosser.family.Codes.FF;
import static org.dot8.adapters.embosser.family.Codes.NUL;
import static org.dot8.adapters.embosser.family.Codes.bytes;

import java.util.stream.Collectors;
import org.dot8.core.embosser.EmbosserProtocol;
import org.dot8.core.embosser.Stage;
import org.dot8.core.page.PageFormat;
import org.dot8.pages.BrailleAscii;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** A header, then Braille ASCII. No cell has a control character for its code, so none can be taken for a command. */
public abstract class TextProtocol implements EmbosserProtocol {
    /** The most bytes that follow an ESC in these families. */
    private static final int LONGEST_COMMAND = 3;

    private final String lineEnd;
    private final String jobEnd;

    protected TextProtocol(String lineEnd, String jobEnd) {
        this.lineEnd = lineEnd;
        this.jobEnd = jobEnd;
    }

    /** A job of CR LF lines with no end mark. */
    protected TextProtocol() {
        this(CR_LF, "");
    }

    @Override
    public byte[] page(Page page, PageFormat format) {
        // Some devices ignore a form feed on a page that has not begun.
        return bytes(
                page.lines().size() <= 1 && text(page).isEmpty() ? blankPage() : text(page) + pageEnd(page, format));
    }

    private String text(Page page) {
        return page.lines().stream().map(this::line).collect(Collectors.joining(lineEnd));
    }

    private String blankPage() {
        return lineEnd + FF;
    }

    protected String line(Cells cells) {
        return BrailleAscii.of(cells);
    }

    protected String pageEnd(Page page, PageFormat format) {
        return FF;
    }

    /** Returns what completes any command of a header that was cut short. */
    protected String filler() {
        return NUL.repeat(LONGEST_COMMAND);
    }

    @Override
    public byte[] end(long length) {
        return bytes(jobEnd);
    }

    @Override
    public byte[] recovery(Stage brokenIn) {
        String rest =
                switch (brokenIn) {
                    case HEADER -> filler();
                    case FRONT -> blankPage().repeat(2);
                    case BACK -> blankPage();
                    case END, IDLE -> "";
                };
        return bytes(rest + jobEnd);
    }
}
