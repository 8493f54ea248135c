package org.dot8.adapters.embosser.index;

import static org.dot8.adapters.embosser.family.Codes.ESC;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.dot8.adapters.embosser.family.Codes;
import org.dot8.adapters.embosser.family.Switch;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;

/** The settings that open a job on each generation of Index. Margins and page numbers are already in the pages. */
public final class IndexHeaders {
    public static final Set<String> V3_OPTIONS = Set.of("header");
    public static final Set<String> V4_OPTIONS = Set.of("firmware-table");

    private static final int US_EIGHT_DOT_TABLE = 6;
    private static final int LAST_TABLE = 99;
    private static final int V2_FEWEST_CELLS = 23;

    /** For each twelfth of an inch, the digit of the nearest fraction below: none, 1/4, 1/3, 1/2, 2/3 or 3/4. */
    private static final String FRACTIONS = "000122334555";

    /** The {@code ESC D} block of V3 and later, which holds for one document. */
    private record Block(Function<Ticket, String> items) implements IndexProtocol.Header {
        @Override
        public String of(Ticket ticket) {
            return block(items.apply(ticket));
        }

        @Override
        public String closer() {
            // A lone semicolon would be embossed if the block was complete after all.
            return block("MC1");
        }

        private static String block(String items) {
            return ESC + "D" + items + ";";
        }
    }

    private IndexHeaders() {}

    public static IndexProtocol.Header v4(DeviceSpec spec) throws Dot8Exception {
        int eightDotTable = spec.number("firmware-table", 1, LAST_TABLE, US_EIGHT_DOT_TABLE);
        return new Block(ticket -> String.format(
                Locale.ROOT,
                "BT%d,TD0,LS50,DP%d,MC1,PN0,CH%d,LP%d,BI0,TM0",
                ticket.format().eightDot() ? eightDotTable : 0,
                sides(ticket),
                ticket.format().cells(),
                ticket.format().lines()));
    }

    public static IndexProtocol.Header v3(String dialect, DeviceSpec spec) throws Dot8Exception {
        if (!Switch.isOn(spec, "header", Switch.ON)) {
            return ticket -> "";
        }
        return new Block(
                ticket -> "BT0,TD0,LS4,DP" + sides(ticket) + ",MC1,PN0" + paper(dialect, ticket.paper()) + ",BI0,TM0");
    }

    private static String paper(String dialect, Paper paper) {
        return switch (dialect) {
            case "millimetres" -> ",PW" + Math.round(paper.widthMm()) + ",PL" + Math.round(paper.heightMm());
            case "inches" -> ",PW" + inches(paper.widthMm()) + ",PL" + inches(paper.heightMm());
            default -> "";
        };
    }

    private static String inches(double millimetres) {
        int twelfths = Codes.twelfthsDown(millimetres);
        return Integer.toString(twelfths / 12) + FRACTIONS.charAt(twelfths % 12);
    }

    /** Forty fields, in which {@code x} leaves a setting alone. The 02 makes them hold for this job only. */
    public static IndexProtocol.Header v2() {
        return ticket -> String.format(
                Locale.ROOT,
                ESC + "\u000F\u00020,0,0,0,x,x,x,x,x,%02d,0,0,0,0,4,%d,0,0,x,0,0,x,x,x,x,x,x,0,1,%s" + ESC + "\u000F",
                Math.max(0, ticket.format().cells() - V2_FEWEST_CELLS),
                sides(ticket) - 1,
                "x,".repeat(11));
    }

    private static int sides(Ticket ticket) {
        return ticket.format().duplex() ? 2 : 1;
    }
}
