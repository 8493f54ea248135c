package org.dot8.console;

import java.io.Closeable;
import java.io.IOException;
import org.dot8.core.keys.Command.Keystroke;

/** Types as the machine's own keyboard would, into whatever is in front. Give it only a physical display's keys. */
public interface KeyInjector extends Closeable {
    /** A failure's message never names the key, which may belong to a password. */
    void press(Keystroke keystroke) throws IOException;

    @Override
    default void close() throws IOException {}
}
