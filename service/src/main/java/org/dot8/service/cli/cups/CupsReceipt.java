package org.dot8.service.cli.cups;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * An empty file that says a CUPS job has been handed to the daemon. Whatever the exit code, CUPS starts a job afresh
 * when the scheduler or the queue was stopped in the middle of it, and only this tells the second run from the first.
 */
record CupsReceipt(Path file) {
    private static final String PREFIX = "dot8-job-";
    private static final Duration KEPT = Duration.ofDays(90);

    /** The key must tell the job from all others, and may hold anything. */
    static CupsReceipt of(Path folder, String key) {
        return new CupsReceipt(folder.resolve(PREFIX + key.replaceAll("\\W", "-")));
    }

    boolean exists() {
        return Files.exists(file);
    }

    void write() throws IOException {
        Path folder = file.resolveSibling("");
        forgetOld(folder);
        Files.createFile(file);
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        }
    }

    void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    /** A backend cannot tell a cancelled job from a stopped one, so it leaves the receipts of both. */
    private static void forgetOld(Path folder) throws IOException {
        try (DirectoryStream<Path> receipts = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path receipt : receipts) {
                if (receipt.toFile().lastModified() < System.currentTimeMillis() - KEPT.toMillis()) {
                    Files.deleteIfExists(receipt);
                }
            }
        }
    }
}
