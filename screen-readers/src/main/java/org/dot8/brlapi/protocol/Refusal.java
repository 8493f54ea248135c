package org.dot8.brlapi.protocol;

/** A packet is refused, and has changed nothing. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final Fault fault;

    Refusal(Fault fault) {
        super(fault.name(), null, false, false);
        this.fault = fault;
    }

    static void unless(boolean fine, Fault fault) throws Refusal {
        if (!fine) {
            throw new Refusal(fault);
        }
    }

    Fault fault() {
        return fault;
    }
}
