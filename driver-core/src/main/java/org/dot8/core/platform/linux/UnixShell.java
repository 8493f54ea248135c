package org.dot8.core.platform.linux;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.dot8.core.platform.Shell;

/** Streams are bytes, and the launcher has set a UTF-8 locale, so there is nothing to mend. */
public final class UnixShell implements Shell {
    @Override
    public String[] attach(Class<?> main, String[] arguments) {
        return arguments;
    }

    @Override
    public OutputStream standardOutput() {
        return new FileOutputStream(FileDescriptor.out);
    }

    @Override
    public boolean isBrokenPipe(IOException failure) {
        return "Broken pipe".equals(failure.getMessage());
    }
}
