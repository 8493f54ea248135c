package org.dot8.adapters.embosser.enabling;

import static org.dot8.adapters.embosser.family.Codes.CR_LF;
import static org.dot8.adapters.embosser.family.Codes.SUB;
import static org.dot8.adapters.embosser.family.Codes.bytes;
import static org.dot8.adapters.embosser.family.Codes.escaped;

import java.util.Set;
import org.dot8.adapters.embosser.family.Codes;
import org.dot8.adapters.embosser.family.Switch;
import org.dot8.adapters.embosser.family.TextProtocol;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;

/** The classic Romeo and Juliet line of Enabling Technologies, in the spelling that has no control characters. */
public final class EnablingProtocol extends TextProtocol {
    public static final Set<String> OPTIONS = Set.of("page-length");

    private static final String USA_TABLES = "A@@";
    private static final String SIX_DOTS = "K@";
    private static final String NO_WORD_WRAP = "W@";
    private static final String STANDARD_CELL = "s@";
    private static final String FROM_FIRST_CELL = "LA";

    private final boolean sendsPageLength;

    public EnablingProtocol(String dialect, DeviceSpec spec) throws Dot8Exception {
        super(dialect.equals("lf") ? "\n" : CR_LF, dialect.equals("sub") ? SUB : "");
        sendsPageLength = Switch.isOn(spec, "page-length", Switch.ON);
    }

    @Override
    public byte[] header(Ticket ticket) {
        PageFormat format = ticket.format();
        String sides = format.duplex() ? "i@" : "iA";
        String lastCell = "R" + letter(format.cells());
        String pageLength = sendsPageLength ? escaped("T" + letter(Codes.lengthUp(ticket.paper(), 1))) : "";
        return bytes(escaped(USA_TABLES, SIX_DOTS, NO_WORD_WRAP, sides, STANDARD_CELL, FROM_FIRST_CELL, lastCell)
                + pageLength
                + escaped("Q" + letter(format.lines())));
    }

    private static char letter(int number) {
        return (char) ('@' + number);
    }
}
