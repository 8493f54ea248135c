package org.dot8.brlapi.protocol;

import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;

/** A copy of what a client wrote, for a code that may be slow: it is translated away from the clients and the keys. */
public final class Draft {
    private final Tty tty;
    private final Canvas canvas;
    private final BrailleCode code;
    private final BrailleTable table;

    Draft(Tty tty, BrailleCode code, BrailleTable table) {
        this.tty = tty;
        this.canvas = tty.canvas.copy();
        this.code = code;
        this.table = table;
    }

    /** Translates on any thread, and returns what then hands the result in, on the hub's. */
    public Runnable translate() {
        Rendering rendering = render();
        return () -> tty.translated(rendering);
    }

    private Rendering render() {
        try {
            return new Rendering(canvas, code, table);
        } catch (RuntimeException away) {
            // Whatever went wrong, the line must be shown.
            return new Rendering(canvas, table, table);
        }
    }
}
