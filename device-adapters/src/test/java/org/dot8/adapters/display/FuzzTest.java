package org.dot8.adapters.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer briefly, from the transcripts and descriptors. {@code -Dfuzz.runs} and {@code -Dfuzz.seed} go further. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 5000);

    @TempDir
    Path folder;

    @Test
    void frameDecoders() throws Exception {
        var corpus = new ArrayList<String>();
        for (int i = 0; i < Specimen.ALL.size(); i++) {
            Transcript transcript = Transcript.named(Specimen.ALL.get(i).name());
            for (Transcript.Step key : transcript.keys()) {
                int piece = Hex.bytes(key.device().get(0)).length - 1;
                corpus.add("%02x %02x %s".formatted(i, piece, String.join(" ", key.device())));
            }
            corpus.add("%02x bf %s"
                    .formatted(
                            i,
                            transcript.replies().values().stream()
                                    .flatMap(answers -> answers.get(answers.size() - 1).stream())
                                    .collect(Collectors.joining(" "))));
        }
        fuzz(ProtocolFuzzer.class, corpus);
    }

    @Test
    void descriptorParser() throws Exception {
        fuzz(DescriptorFuzzer.class, HidBrailleTest.descriptors().toList());
    }

    private void fuzz(Class<?> target, List<String> corpus) throws Exception {
        Path seeds = Files.createDirectory(folder.resolve("corpus"));
        for (int i = 0; i < corpus.size(); i++) {
            Files.write(seeds.resolve("seed" + i), Hex.bytes(corpus.get(i)));
        }
        Path log = folder.resolve("log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Jazzer.class.getName(),
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=org.dot8.adapters.**",
                        "--custom_hook_includes=org.dot8.adapters.**",
                        "--instrumentation_excludes="
                                + Stream.of(Hex.class, Bench.class, Transcript.class, Specimen.class)
                                        .map(helper -> helper.getName() + "*")
                                        .collect(Collectors.joining(":")),
                        "-seed=" + Integer.getInteger("fuzz.seed", 1),
                        "-runs=" + RUNS,
                        "-max_len=512",
                        "-timeout=60",
                        seeds.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int status = jazzer.waitFor();
            assertThat(new String(Files.readAllBytes(log), UTF_8)).contains("Done " + RUNS + " runs");
            assertThat(status).isZero();
        } finally {
            jazzer.destroyForcibly();
        }
    }
}
