package org.dot8.louis.child;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.dot8.louis.child.Pipe.Kind;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/** One run of {@link LouisChild}. A thread of its own uses the pipes, since they have no time limit. */
final class Child {
    private static final Messages MESSAGES = Messages.of(Child.class);

    /** Small, quiet when idle, and leaving no crash file, which would hold the user's text. */
    private static final List<String> JVM_FLAGS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xms8m",
            "-Xmx192m",
            "-Xlog:disable",
            "--enable-native-access=ALL-UNNAMED",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:GuaranteedSafepointInterval=0",
            "-XX:AsyncDeflationInterval=60000",
            "-XX:ServiceThreadCleanupInterval=60000",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash");

    /** The child is well, and liblouis has said no. */
    static final class Refusal extends Dot8Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String sentence) {
            super(sentence);
        }
    }

    private final Process process;
    private final Pipe pipe;
    private final ExecutorService talker = Executors.newSingleThreadExecutor(work -> daemon("louis-pipe", work));

    Child() throws IOException {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JVM_FLAGS);
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.matches("jna\\.(boot|library|no).*|user\\.language|java\\.io\\.tmpdir"))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.add(LouisChild.class.getName());
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.start();
        pipe = new Pipe(process.getInputStream(), process.getOutputStream());
    }

    static Thread daemon(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Returns whether the table has eight dots. */
    boolean open(String table, Duration limit) throws IOException {
        return within(limit, () -> Boolean.valueOf(ask(Kind.OPEN, table)));
    }

    Translation translate(String text, Duration limit) throws IOException {
        return within(limit, () -> pipe.translation(ask(Kind.TRANSLATE, text)));
    }

    String translateBack(Cells cells, Duration limit) throws IOException {
        return within(limit, () -> ask(Kind.TRANSLATE_BACK, cells.toUnicode()));
    }

    void onExit(Runnable action) {
        var unused = process.onExit().thenRun(action);
    }

    /** Works on a stopped process too. It goes by the handle, since closing a pipe would wait for a blocked write. */
    void kill() {
        process.toHandle().destroyForcibly();
        talker.shutdown();
    }

    private String ask(Kind kind, String text) throws IOException {
        pipe.send(kind, text);
        if (pipe.kind() == Kind.REFUSED) {
            throw new Refusal(pipe.text());
        }
        return pipe.text();
    }

    private <T> T within(Duration limit, Callable<T> exchange) throws IOException {
        try {
            return talker.submit(exchange).get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | RejectedExecutionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : MESSAGES.failure(e, "ended");
        } catch (TimeoutException e) {
            throw MESSAGES.failure(e, "stalled");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw MESSAGES.failure(e, "stalled");
        }
    }
}
