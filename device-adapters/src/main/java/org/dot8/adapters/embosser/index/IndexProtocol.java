package org.dot8.adapters.embosser.index;

import static org.dot8.adapters.embosser.family.Codes.CR_LF;
import static org.dot8.adapters.embosser.family.Codes.ESC;
import static org.dot8.adapters.embosser.family.Codes.FF;
import static org.dot8.adapters.embosser.family.Codes.NUL;
import static org.dot8.adapters.embosser.family.Codes.SUB;
import static org.dot8.adapters.embosser.family.Codes.bytes;

import java.util.stream.Collectors;
import org.dot8.core.embosser.EmbosserProtocol;
import org.dot8.core.embosser.Stage;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.PageFormat;
import org.dot8.pages.BrailleAscii;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** Index Braille, V2 to V5. 6-dot lines go as Braille ASCII, and 8-dot lines as counted runs of raw cells. */
public final class IndexProtocol implements EmbosserProtocol {
    /** The settings of one generation. */
    interface Header {
        String of(Ticket ticket);

        /** Returns what closes a header that was cut short, and is harmless after one that was not. */
        default String closer() {
            return "";
        }
    }

    private static final int USB_PACKET = 64;

    /** More than a run's two count bytes and the cells of the widest model. */
    private static final int LONGEST_RUN = 52;

    private final Header header;

    public IndexProtocol(Header header) {
        this.header = header;
    }

    @Override
    public byte[] header(Ticket ticket) {
        return bytes(header.of(ticket));
    }

    @Override
    public byte[] page(Page page, PageFormat format) {
        // A line end before the form feed would waste a side after a full page.
        return bytes(page.lines().stream()
                .map(format.eightDot() ? IndexProtocol::run : BrailleAscii::of)
                .collect(Collectors.joining(CR_LF, "", FF)));
    }

    private static String run(Cells line) {
        if (line.length() == 0) {
            return "";
        }
        var run = new StringBuilder(ESC + "\\").append((char) line.length()).append(NUL);
        for (int i = 0; i < line.length(); i++) {
            run.append(inColumns(line.get(i)));
        }
        return run.toString();
    }

    /** The low four bits are dots 1, 2, 3 and 7, and the high four are dots 4, 5, 6 and 8. */
    private static char inColumns(int cell) {
        return (char) ((cell & 0x87) | (cell & 0x38) << 1 | (cell & 0x40) >> 3);
    }

    @Override
    public byte[] end(long length) {
        // Over USB the device waits for more after a job that fills its last packet.
        return bytes((length + 1) % USB_PACKET == 0 ? SUB + SUB : SUB);
    }

    @Override
    public byte[] recovery(Stage brokenIn) {
        // NUL is a count of zero, or a blank cell. SUB then ends the job, and with it the sheet.
        return bytes(NUL.repeat(LONGEST_RUN) + (brokenIn == Stage.HEADER ? header.closer() : "") + SUB);
    }
}
