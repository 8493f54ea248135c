package org.dot8.core.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadsTest {
    static final class Program {
        private Program() {}

        public static void main(String[] arguments) throws InterruptedException {
            Threads.haltOnError();
            Threads.start("embosser", () -> {
                        if (arguments[0].equals("error")) {
                            throw new OutOfMemoryError();
                        }
                        throw new IllegalStateException();
                    })
                    .join();
            System.out.print("alive");
        }
    }

    @ParameterizedTest
    @CsvSource({"error, 1, ''", "exception, 0, alive"})
    void anErrorInAThreadEndsTheProcess(String failure, int status, String output) throws Exception {
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName(),
                        failure)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(program.getInputStream()).hasContent(output);
        assertThat(program.waitFor()).isEqualTo(status);
    }
}
