package org.dot8.service.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Asks the system's own programs. */
final class Tools {
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(10);

    private Tools() {}

    /** Returns a program's output, unless it is missing, fails or hangs. */
    static Optional<List<String>> lines(String... command) {
        try {
            var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            // It would override the launcher's locale, and have the answer translated.
            builder.environment().remove("LANGUAGE");
            Process process = builder.start();
            CompletableFuture.delayedExecutor(TIME_TO_ANSWER.toSeconds(), TimeUnit.SECONDS)
                    .execute(process::destroyForcibly);
            List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            return process.onExit().join().exitValue() == 0 ? Optional.of(lines) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** Tells whether the user database has a user in a group. A session that began earlier may still lack it. */
    static boolean isMember(String user, String group) {
        return lines("id", "-Gnz", "--", user).orElse(List.of()).stream()
                .anyMatch(line -> List.of(line.split("\0", -1)).contains(group));
    }
}
