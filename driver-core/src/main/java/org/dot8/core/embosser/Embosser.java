package org.dot8.core.embosser;

import org.dot8.messages.Dot8Exception;

/**
 * One embosser: what it can do, how it is spoken to, and where it is. Making one opens nothing.
 *
 * @param limits what its paper path and its link cannot take
 */
public record Embosser(EmbosserModel model, Rule limits, EmbosserDriver driver, Port port) {
    /** Refuses some jobs, with the reason. */
    public interface Rule {
        void check(Ticket ticket) throws Dot8Exception;
    }

    /** Refuses a job that the device could not emboss as it is. */
    public void check(Ticket ticket) throws Dot8Exception {
        model.check(ticket.format());
        limits.check(ticket);
        driver.check(ticket);
    }
}
