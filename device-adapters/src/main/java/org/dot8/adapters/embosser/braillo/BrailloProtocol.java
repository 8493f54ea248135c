package org.dot8.adapters.embosser.braillo;

import static org.dot8.adapters.embosser.family.Codes.bytes;
import static org.dot8.adapters.embosser.family.Codes.escaped;

import java.util.List;
import java.util.Locale;
import org.dot8.adapters.embosser.family.Codes;
import org.dot8.adapters.embosser.family.TextProtocol;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Braillo, whose older firmware gives the same letters other meanings. */
public final class BrailloProtocol extends TextProtocol {
    private static final Messages MESSAGES = Messages.of(BrailloProtocol.class);
    private static final int LINE_PITCH_MM = 10;

    /** Firmware 12 to 16 names a sheet by its place in this list of lengths, in half inches. */
    private static final List<Integer> LENGTHS_12 =
            List.of(8, 10, 12, 14, 16, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28);

    /** Firmware 1 to 11 counts half inches from this length. */
    private static final int SHORTEST_1 = 20;

    private static final int FEWEST_CELLS = 10;
    private static final int FEWEST_CELLS_OLD = 27;

    private final String dialect;

    public BrailloProtocol(String dialect) {
        this.dialect = dialect;
    }

    @Override
    public byte[] header(Ticket ticket) throws Dot8Exception {
        PageFormat format = ticket.format();
        int halfInches = Codes.lengthUp(ticket.paper(), 2);
        // The device cannot be told the lines of a page, and would turn a longer one by itself.
        int fitting = (int) (halfInches * Codes.MM_PER_INCH / 2 / LINE_PITCH_MM);
        if (format.lines() > fitting) {
            throw MESSAGES.failure("paper.short", ticket.paper(), fitting, format.lines());
        }
        int sides = format.duplex() ? 1 : 0;
        return bytes(
                switch (dialect) {
                    case "firmware-1" -> oldHeader(halfInches - SHORTEST_1, format);
                    case "firmware-12" -> oldHeader(lengthCode(halfInches), format) + escaped("S" + sides, "Q0");
                    default -> header(halfInches, format, sides);
                });
    }

    /** Form feed on, six dots, single spacing, all lines, length, width, sides, no Z-fold. */
    private static String header(int halfInches, PageFormat format, int sides) {
        String length = String.format(Locale.ROOT, "A%02d", halfInches);
        return escaped("S1", "J0", "N0", "R0", length, "B" + Math.max(FEWEST_CELLS, format.cells()), "C" + sides, "H0");
    }

    /** Form feed on, single spacing, six dots, length, width. */
    private static String oldHeader(int lengthCode, PageFormat format) {
        int widthCode = Math.max(0, format.cells() - FEWEST_CELLS_OLD);
        return escaped("E", "A", "6", String.format("\u001E%X", lengthCode), String.format("\u001F%X", widthCode));
    }

    private static int lengthCode(int halfInches) {
        return (int) LENGTHS_12.stream().filter(length -> length < halfInches).count();
    }
}
