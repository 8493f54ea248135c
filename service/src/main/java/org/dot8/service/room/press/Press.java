package org.dot8.service.room.press;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dot8.messages.Messages;
import org.dot8.service.output.OutputFormat;
import org.dot8.service.output.Proof;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;

/** Runs {@code dot8 print} on uploads. Each run is a process of its own, with limits of time and memory. */
public final class Press implements Closeable {
    private static final Messages MESSAGES = Messages.of(Press.class);
    private static final int AT_ONCE = 3;
    private static final int AT_ONCE_FOR_A_PERSON = 2;
    private static final int HEAP_MIB = 256;
    private static final int OUT_OF_MEMORY = 3;
    private static final String REMARK = "dot8: ";
    private static final int MOST_REMARK_BYTES = 64 * 1024;

    /** What a run made, and what {@code print} had to say of it. */
    public record Made<T>(T result, List<String> remarks) {}

    private final Duration timeLimit;
    private final Semaphore turns = new Semaphore(AT_ONCE, true);
    private final Map<Person, Semaphore> ownTurns = new ConcurrentHashMap<>();
    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    public Press(Duration timeLimit) {
        this.timeLimit = timeLimit;
    }

    public Made<Proof> proof(Upload upload, Choices choices) throws IOException {
        Made<Path> made = file(upload, choices, OutputFormat.DOT8PROOF);
        try {
            upload.charge(Files.size(made.result));
        } catch (Refusal e) {
            Files.delete(made.result);
            throw e;
        }
        return new Made<>(Proof.read(made.result), made.remarks);
    }

    /** Makes a file in the upload's folder, once it is the person's turn. */
    public Made<Path> file(Upload upload, Choices choices, OutputFormat format) throws IOException {
        List<String> options = choices.options();
        Semaphore own = ownTurns.computeIfAbsent(upload.person(), person -> new Semaphore(AT_ONCE_FOR_A_PERSON, true));
        Path scratch = Files.createTempDirectory(upload.folder(), "");
        own.acquireUninterruptibly();
        turns.acquireUninterruptibly();
        try {
            Path output = scratch.resolve("pages." + format);
            Path log = scratch.resolve("log");
            int status = run(command(upload, options, scratch, output), log);
            List<String> said = lines(log, upload);
            if (status != 0) {
                throw failure(status, said.isEmpty() ? "" : said.get(said.size() - 1));
            }
            List<String> remarks = said.stream()
                    .filter(line -> line.startsWith(REMARK))
                    .map(line -> line.substring(REMARK.length()))
                    .toList();
            return new Made<>(Files.move(output, Path.of(scratch + "." + format)), remarks);
        } finally {
            turns.release();
            own.release();
            Uploads.deleteTree(scratch);
        }
    }

    @Override
    public void close() {
        closed = true;
        running.forEach(process -> process.destroyForcibly().onExit().join());
    }

    /** The child gets the flags that the launcher gave this process; of two, the later one counts. */
    private static List<String> command(Upload upload, List<String> options, Path scratch, Path output) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-Xmx" + HEAP_MIB + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:ErrorFile=" + scratch.resolve("crash"),
                "-Djava.io.tmpdir=" + scratch,
                "-Duser.language=" + Messages.language().getLanguage(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.dot8.service.Main",
                "print",
                "--output=" + output));
        command.addAll(options);
        upload.files().forEach(file -> command.add(file.toString()));
        return command;
    }

    private int run(List<String> command, Path log) throws IOException {
        Process child = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile())
                .start();
        running.add(child);
        try {
            if (!closed && !child.waitFor(timeLimit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Refusal(Refusal.Kind.IMPOSSIBLE, MESSAGES.get("limit.time", timeLimit.toSeconds()));
            }
            if (closed) {
                throw new Refusal(Refusal.Kind.BUSY, MESSAGES.get("closing"));
            }
            return child.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            child.destroyForcibly().onExit().join();
            running.remove(child);
        }
    }

    private static List<String> lines(Path log, Upload upload) throws IOException {
        String text;
        try (InputStream in = Files.newInputStream(log)) {
            text = new String(in.readNBytes(MOST_REMARK_BYTES), UTF_8);
            if (in.read() >= 0) {
                text += "\n" + REMARK + MESSAGES.get("remarks.cut");
            }
        }
        for (Path file : upload.files()) {
            text = text.replace(file.toString(), upload.name());
        }
        return text.lines().toList();
    }

    private static Refusal failure(int status, String lastLine) {
        String sentence;
        if (status == OUT_OF_MEMORY) {
            sentence = MESSAGES.get("limit.memory", HEAP_MIB);
        } else if (status > OUT_OF_MEMORY || !lastLine.startsWith(REMARK)) {
            sentence = MESSAGES.get("crashed", status);
        } else {
            sentence = lastLine.substring(REMARK.length());
        }
        return new Refusal(Refusal.Kind.IMPOSSIBLE, sentence);
    }
}
