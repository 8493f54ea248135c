package org.dot8.service.cli.cups;

import org.dot8.messages.Messages;

/** A backend's messages to the scheduler, as filter(7) describes them. */
final class CupsLog {
    private CupsLog() {}

    /** A line end in the text would let a document give orders to the scheduler. */
    static void tell(String kind, String text) {
        System.err.println(kind + ": " + Messages.printable(text));
    }
}
