package org.dot8.brlapi.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A quick, seeded run of {@link PacketFuzzer}. For a long one, add {@code -Dfuzz.runs=1000000}. */
class PacketFuzzTest {
    @Test
    void survivesMutationsOfRealPackets(@TempDir Path folder) throws Exception {
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        try (Stream<Path> transcripts = Files.list(Path.of("src/test/resources/brlapi"))) {
            for (Path transcript : transcripts.toList()) {
                for (String line : Files.readAllLines(transcript)) {
                    if (line.matches("C\\d 0.*")) {
                        String hex = line.substring(3).replaceAll("#.*| ", "");
                        Files.write(
                                corpus.resolve("seed" + hex.hashCode()),
                                HexFormat.of().parseHex(hex));
                    }
                }
            }
        }
        String runs = System.getProperty("fuzz.runs", "5000");
        Path log = folder.resolve("log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + PacketFuzzer.class.getName(),
                        "--instrumentation_includes=org.dot8.service.brlapi.**",
                        "--custom_hook_includes=org.dot8.service.brlapi.**",
                        "-seed=1",
                        "-runs=" + runs,
                        corpus.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = jazzer.waitFor();
        assertThat(Files.readString(log)).contains("Done " + runs + " runs");
        assertThat(status).isZero();
    }
}
