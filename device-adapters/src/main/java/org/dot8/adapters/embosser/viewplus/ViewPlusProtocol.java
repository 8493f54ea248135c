package org.dot8.adapters.embosser.viewplus;

import static org.dot8.adapters.embosser.family.Codes.bytes;
import static org.dot8.adapters.embosser.family.Codes.escaped;

import org.dot8.adapters.embosser.family.TextProtocol;
import org.dot8.core.embosser.Ticket;

/**
 * The legacy text mode of ViewPlus. Paper and margins are left to the device, because the coding of their numbers is
 * in doubt, and a job has no SUB at its end, because that is an escape here.
 */
public final class ViewPlusProtocol extends TextProtocol {
    private static final String RESET = "@";
    private static final String NO_WORD_WRAP = "W@";
    private static final String SIX_DOTS = "F@";
    private static final String USA_TABLE = "AA";

    private final boolean interpoint;

    public ViewPlusProtocol(boolean interpoint) {
        this.interpoint = interpoint;
    }

    @Override
    public byte[] header(Ticket ticket) {
        String sides = interpoint ? escaped(ticket.format().duplex() ? "IA" : "I@") : "";
        return bytes(escaped(RESET, NO_WORD_WRAP, SIX_DOTS) + sides + escaped(USA_TABLE));
    }
}
