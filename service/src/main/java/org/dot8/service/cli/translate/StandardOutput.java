package org.dot8.service.cli.translate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.dot8.core.platform.Shell;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;

/** Standard output without a buffer. Unlike {@link System#out} it fails, so that endless input does not run on. */
final class StandardOutput extends OutputStream {
    private static final Messages MESSAGES = Messages.of(StandardOutput.class);

    /** A command's work. */
    interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private final Shell shell = Platform.current().shell();
    private final OutputStream out = shell.standardOutput();
    private boolean readerGone;

    private StandardOutput() {}

    /** Returns the exit status. A reader that has had enough, as {@code head} does, needs no message. */
    static int run(Writing work) throws IOException {
        var output = new StandardOutput();
        try {
            work.to(output);
            return 0;
        } catch (IOException | UncheckedIOException e) {
            if (output.readerGone) {
                return 1;
            }
            throw e;
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            readerGone = shell.isBrokenPipe(e);
            throw MESSAGES.failure(e, "output.unwritable", Dot8Exception.describe(e));
        }
    }
}
