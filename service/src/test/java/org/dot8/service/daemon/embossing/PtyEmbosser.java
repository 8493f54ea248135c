package org.dot8.service.daemon.embossing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.dot8.service.rig.Pty;
import org.dot8.testing.Eventually;

/** An embosser at the end of a pseudo-terminal, which can be slow, run out of paper, or lose its cable. */
public final class PtyEmbosser implements AutoCloseable {
    private static final int BUFFER = 1024;

    private final Pty pty;
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private volatile int limit = Integer.MAX_VALUE;
    private volatile Duration pause = Duration.ZERO;

    public PtyEmbosser(Path link) throws IOException {
        pty = new Pty(link);
        var reader = new Thread(this::read, "pty-embosser");
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        while (pty.isOpen()) {
            int room = Math.min(BUFFER, limit - received.size());
            if (room > 0) {
                received.writeBytes(pty.read(room));
            }
            LockSupport.parkNanos(room > 0 ? pause.toNanos() : 5_000_000);
        }
    }

    public String spec() {
        return spec("index-v5");
    }

    String spec(String driver) {
        return driver + "@serial:" + pty.path();
    }

    PtyEmbosser takingPerKilobyte(Duration time) {
        pause = time;
        return this;
    }

    public PtyEmbosser stoppingAfter(int bytes) {
        limit = bytes;
        return this;
    }

    public void awaitStop() {
        Eventually.holds(() -> assertThat(received.size()).isEqualTo(limit));
    }

    public void goOn() {
        limit = Integer.MAX_VALUE;
    }

    byte[] bytes() {
        return received.toByteArray();
    }

    public List<IndexStream.Job> jobs() {
        return IndexStream.jobs(bytes());
    }

    public List<IndexStream.Job> awaitJobs(int count) {
        Eventually.holds(() -> assertThat(jobs().size()).as("jobs received").isEqualTo(count));
        return jobs();
    }

    @Override
    public void close() throws IOException {
        pty.close();
    }
}
