package org.dot8.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/**
 * Gives one parser to Jazzer: briefly and with a fixed seed, or for {@code -Dfuzz.seconds}. An input that crashes it,
 * hangs it or fills the heap is written to {@code src/test/resources/findings}, and replayed from there ever after.
 */
public abstract class Fuzzing {
    private static final int QUICK_RUNS = 500;
    private static final Duration HANG = Duration.ofSeconds(20);
    private static final int HEAP_MIB = 512;

    /** What Jazzer calls, in a process of its own. */
    public static final class Target {
        private static Fuzzing fuzzing;

        private Target() {}

        public static void fuzzerInitialize(String[] arguments) throws ReflectiveOperationException {
            var constructor = Class.forName(arguments[0]).getDeclaredConstructor();
            constructor.setAccessible(true);
            fuzzing = (Fuzzing) constructor.newInstance();
        }

        public static void fuzzerTestOneInput(byte[] input) throws Exception {
            fuzzing.feed(input);
        }
    }

    /** Returns good inputs for Jazzer to start from. */
    protected abstract List<byte[]> seeds() throws Exception;

    /** Parses one input. Whatever it throws is a fault, so it must catch a proper refusal. */
    protected abstract void feed(byte[] input) throws Exception;

    @TestFactory
    protected Stream<DynamicTest> earlierFindingsStayMended() throws IOException {
        return files(findings()).stream()
                .map(file -> dynamicTest(
                        file.getFileName().toString(),
                        () -> assertTimeoutPreemptively(HANG.multipliedBy(3), () -> feed(Files.readAllBytes(file)))));
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    protected void jazzerFindsNothing() throws Exception {
        Integer seconds = Integer.getInteger("fuzz.seconds");
        Path corpus = Files.createDirectories(workFolder().resolve(seconds == null ? "quick" : "corpus"));
        if (seconds == null) {
            for (Path earlier : files(corpus)) {
                Files.delete(earlier);
            }
        }
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Path log = workFolder().resolve("log");
        var jazzer = new ProcessBuilder(command(seconds, seeds.size(), corpus));
        Process process =
                jazzer.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            int status = process.waitFor();
            List<String> lines = Files.readAllLines(log, ISO_8859_1);
            String end = String.join("\n", lines.subList(Math.max(0, lines.size() - 80), lines.size()));
            assertThat(status).as(end).isZero();
            String summary = lines.stream()
                    .filter(line -> line.contains("\tDONE"))
                    .findFirst()
                    .orElse(end);
            assertThat(summary).as("a run that reached the parser").containsPattern("DONE +cov: \\d{3}");
            System.out.println(name() + " " + summary);
        } finally {
            process.destroyForcibly();
        }
    }

    private List<String> command(Integer seconds, int seeds, Path corpus) throws IOException {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MIB + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (seconds == null ? 1 : 4),
                "-Djava.io.tmpdir=" + Files.createDirectories(workFolder().resolve("tmp")),
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=off",
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + Target.class.getName(),
                "--target_args=" + getClass().getName(),
                "--instrumentation_includes=org.dot8.**",
                "--custom_hook_includes=org.dot8.**",
                "--reproducer_path=" + workFolder(),
                "--keep_going=" + (seconds == null ? 1 : 20),
                "-artifact_prefix=" + Files.createDirectories(findings()) + "/",
                "-timeout=" + HANG.toSeconds(),
                "-rss_limit_mb=" + 3 * HEAP_MIB,
                seconds == null ? "-runs=" + (seeds + QUICK_RUNS) : "-max_total_time=" + seconds,
                "-seed=" + (seconds == null ? 1 : 0),
                corpus.toString());
    }

    /** Returns a file to which a parser's input may be written. */
    protected final Path scratch(String name) throws IOException {
        return Files.createDirectories(workFolder().resolve("scratch")).resolve(name);
    }

    /** Returns an input whose first byte picks one of several parsers. */
    protected static byte[] picking(int parser, byte[] rest) {
        return ByteBuffer.allocate(1 + rest.length).put((byte) parser).put(rest).array();
    }

    protected static byte[] picking(int parser, String rest) {
        return picking(parser, rest.getBytes(UTF_8));
    }

    protected static <T> T picked(List<T> parsers, byte[] input) {
        return parsers.get(input.length == 0 ? 0 : (input[0] & 0xFF) % parsers.size());
    }

    protected static byte[] rest(byte[] input) {
        return Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
    }

    protected static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private String name() {
        return getClass().getSimpleName().replace("FuzzTest", "");
    }

    private Path findings() {
        return Path.of("src/test/resources/findings", name());
    }

    private Path workFolder() {
        return Path.of("target/fuzz", name()).toAbsolutePath();
    }
}
