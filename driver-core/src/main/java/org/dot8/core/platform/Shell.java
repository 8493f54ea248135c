package org.dot8.core.platform;

import java.io.IOException;
import java.io.OutputStream;

/** What a command is given by whatever started it: its arguments and its standard streams. */
public interface Shell {
    /** Makes the standard streams carry UTF-8, and returns the arguments as they were typed. Call it first of all. */
    String[] attach(Class<?> main, String[] arguments);

    /** Returns standard output without a buffer. Unlike {@link System#out} it fails when it cannot be written. */
    OutputStream standardOutput();

    /** Tells whether a write to standard output failed because its reader has had enough. */
    boolean isBrokenPipe(IOException failure);
}
