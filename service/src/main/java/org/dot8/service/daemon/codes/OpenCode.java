package org.dot8.service.daemon.codes;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.dot8.louis.child.LouisProcess;
import org.dot8.messages.Messages;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;

/** A code as the daemon may use it: a table, or liblouis in a child process, which ends when this is closed. */
public record OpenCode(BrailleCode code) implements AutoCloseable {
    /** Leaves time to show the line in eight dots within a second. */
    public static final Duration FOR_A_DISPLAY = Duration.ofMillis(600);

    public static final Duration FOR_A_JOB = Duration.ofSeconds(10);

    private static final Messages MESSAGES = Messages.of(OpenCode.class);

    /**
     * Opens a code that the configuration or a flag names.
     *
     * @param onReturn hears that liblouis works again
     */
    public static OpenCode configured(String name, Duration patience, Runnable onReturn) throws IOException {
        Optional<String> louisTable = Tables.louisTable(name);
        if (louisTable.isEmpty()) {
            return new OpenCode(Tables.load(name));
        }
        var process = new LouisProcess(name, louisTable.get(), patience, onReturn);
        process.start();
        return new OpenCode(process);
    }

    /** Opens a code that a caller names, who must not make the daemon read a file. */
    public static OpenCode requested(String name, Duration patience, Runnable onReturn) throws IOException {
        Optional<String> louisTable = Tables.louisTable(name);
        if (louisTable.isEmpty()) {
            return new OpenCode(Tables.builtIn(name));
        }
        if (!Tables.needsNoFile(name)) {
            throw MESSAGES.failure("table.path", name);
        }
        return configured(name, patience, onReturn);
    }

    @Override
    public void close() {
        if (code instanceof LouisProcess process) {
            process.close();
        }
    }
}
