package org.dot8.service.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.dot8.testing.Eventually;

/** A running process whose output is kept. */
public final class Program implements AutoCloseable {
    public record Result(int status, String out, String err) {
        /** Returns standard output, once the program is known to have succeeded. */
        public String succeeded() {
            assertThat(status).as("exit status; standard error: %s", err).isZero();
            return out;
        }

        /** Returns the single line of standard error, once the program is known to have ended with this status. */
        public String failed(int expected) {
            assertThat(status).as("exit status; standard error: %s", err).isEqualTo(expected);
            assertThat(err).hasLineCount(1);
            return err;
        }
    }

    private final Process process;
    private final Path out;
    private final Path err;

    Program(ProcessBuilder builder, Path folder) throws IOException {
        out = Files.createTempFile(folder, ".out", "");
        err = Files.createTempFile(folder, ".err", "");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    public Process process() {
        return process;
    }

    public Program send(byte[] input) throws IOException {
        process.getOutputStream().write(input);
        process.getOutputStream().flush();
        return this;
    }

    public Program sendLine(String line) throws IOException {
        return send((line + "\n").getBytes(UTF_8));
    }

    public byte[] outBytes() {
        return read(out);
    }

    public String out() {
        return new String(read(out), UTF_8);
    }

    public String err() {
        return new String(read(err), UTF_8);
    }

    public Program awaitOutput(String text) {
        Eventually.holds(() -> assertThat(out()).as("standard error: %s", err()).contains(text));
        return this;
    }

    public Program awaitError(String text) {
        Eventually.holds(() -> assertThat(err()).contains(text));
        return this;
    }

    /** Ends the input and waits for the program. */
    public Result finish() throws IOException, InterruptedException {
        process.getOutputStream().close();
        assertThat(process.waitFor(3, TimeUnit.MINUTES))
                .as("ended; standard error: %s", err())
                .isTrue();
        return new Result(process.exitValue(), out(), err());
    }

    /** Sends SIGTERM and waits for the program. */
    public Result terminate() throws IOException, InterruptedException {
        process.toHandle().destroy();
        return finish();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(10, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
