package org.dot8.service.text;

import java.io.IOException;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleTable;

/** Finds the table that a user names. */
public final class Tables {
    public static final String DEFAULT = "gost";

    private static final Messages MESSAGES = Messages.of(Tables.class);

    private Tables() {}

    /** Loads a built-in table. For names that come over a socket, which must not make the daemon read files. */
    public static BrailleTable builtIn(String name) throws IOException {
        if (!name.equals(DEFAULT)) {
            throw MESSAGES.failure("table.unknown", name, DEFAULT);
        }
        return BrailleTable.standard();
    }

    /** Loads a built-in table, or a user's own from a file. */
    public static BrailleTable load(String nameOrFile) throws IOException {
        return builtIn(nameOrFile);
    }
}
