package org.dot8.service.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.dot8.testing.Eventually;

/** A client on the real libbrlapi, through {@code rigs/brlapi-client.py}. */
public final class ScreenReader {
    /** A socket of the test's own, in the only folder where the library looks. */
    public record Socket(int number) implements AutoCloseable {
        public static Socket unused(Dot8 dot8) {
            return dot8.adopt(new Socket(ThreadLocalRandom.current().nextInt(10_000, 28_000)));
        }

        public Path path() {
            return Path.of("/var/lib/BrlAPI/" + number);
        }

        public Path lock() {
            return path().resolveSibling("." + number);
        }

        public String address() {
            return "unix:" + path();
        }

        public String host() {
            return ":" + number;
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path());
            Files.deleteIfExists(lock());
        }
    }

    private final Program program;
    private int answers;

    /** Starts the client, under a command such as {@code setpriv} if one is given. */
    public ScreenReader(Dot8 dot8, List<String> wrapper, String host, String auth) throws IOException {
        var command = new ArrayList<>(wrapper);
        // Another user may not be able to read the checkout.
        String script = Files.readString(Dot8.CHECKOUT.resolve("rigs/brlapi-client.py"));
        command.addAll(List.of("/usr/bin/python3", "-X", "utf8", "-c", script, host, auth));
        program = dot8.startTool(command.toArray(String[]::new));
    }

    /** Returns a client in tty mode. */
    public static ScreenReader enter(Dot8 dot8, Socket socket) throws IOException {
        var reader = new ScreenReader(dot8, List.of(), socket.host(), "none");
        assertThat(reader.nextAnswer()).isEqualTo("connected");
        reader.run("c.enterTtyModeWithPath()");
        return reader;
    }

    public String nextAnswer() {
        answers++;
        Eventually.holds(
                () -> assertThat(program.out().chars().filter(c -> c == '\n').count())
                        .as("answers; standard error: %s", program.err())
                        .isGreaterThanOrEqualTo(answers));
        return program.out().lines().toList().get(answers - 1);
    }

    /** Evaluates Python, in which {@code c} is the connection, without waiting for the answer. */
    public void send(String expression) throws IOException {
        program.sendLine(expression);
    }

    public String run(String expression) throws IOException {
        send(expression);
        return nextAnswer();
    }

    /** Writes a text that needs no quoting, and returns once the server has taken it. */
    public ScreenReader write(String text) throws IOException {
        assertThat(run("(c.writeText('" + text + "'), c.sync(), 'ok')[-1]")).isEqualTo("'ok'");
        return this;
    }

    public long nextKey() throws IOException {
        return Long.parseLong(run("c.readKey(True)"));
    }

    public void leave() throws Exception {
        program.finish().succeeded();
    }
}
