package org.dot8.core.spool;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Stage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One job and every change of its state. A change is on the disk before anyone can see it or act on it. */
final class SpooledJob {
    private static final Logger LOG = LoggerFactory.getLogger(SpooledJob.class);
    private static final Messages MESSAGES = Messages.of(SpooledJob.class);

    private final SpoolFolder folder;
    private volatile JobStatus status;

    SpooledJob(SpoolFolder folder, JobStatus status) {
        this.folder = folder;
        this.status = status;
    }

    JobStatus status() {
        return status;
    }

    /** Returns the checked pages of an unfinished job. If they are damaged, the job fails and its file is set aside. */
    synchronized Optional<PrintJob> pages() throws IOException {
        if (status.state().isFinished()) {
            return Optional.empty();
        }
        try {
            return Optional.of(folder.pages(status.id()));
        } catch (IOException e) {
            if (e instanceof FileSystemException && !(e instanceof NoSuchFileException)) {
                // A file that cannot be opened just now, as when descriptors run out, is not damaged.
                throw e;
            }
            folder.setAside(status.id(), e);
            recordAnew(status.in(JobState.FAILED, Dot8Exception.describe(e)));
            return Optional.empty();
        }
    }

    /** Takes the job for sending, unless it has been cancelled meanwhile. */
    synchronized boolean begin(String device) throws IOException {
        if (status.state() != JobState.QUEUED) {
            return false;
        }
        record(status.on(device).in(JobState.PRINTING, ""));
        return true;
    }

    synchronized void advance(Stage stage, int pagesSent) throws IOException {
        record(status.at(stage, pagesSent));
    }

    /** The job has stopped with the device between jobs. The reason is for one that has pages left. */
    synchronized void end(int pagesSent, String reason) {
        JobStatus ended = status.at(Stage.IDLE, pagesSent);
        if (status.state() == JobState.PRINTING) {
            ended = pagesSent == status.pages() ? ended.in(JobState.DONE, "") : ended.in(JobState.INTERRUPTED, reason);
        }
        recordFact(ended);
    }

    synchronized void interrupt(String reason) {
        if (status.state() == JobState.PRINTING) {
            recordFact(status.in(JobState.INTERRUPTED, reason));
        }
    }

    synchronized void fail(String reason) {
        if (!status.state().isFinished()) {
            recordFact(status.in(JobState.FAILED, reason));
        }
    }

    /** The device has been brought out of whatever this job left it in. */
    synchronized void recovered() {
        recordFact(status.at(Stage.IDLE, status.pagesSent()));
    }

    /** Never waits for the device: a page that is on its way is finished whenever the device takes it. */
    synchronized JobStatus cancel() throws IOException {
        if (status.state().isFinished()) {
            throw MESSAGES.failure("cancel.finished", status.id());
        }
        JobStatus cancelled = status.in(JobState.CANCELLED, "");
        if (folder.has(status.id())) {
            record(cancelled);
        } else {
            recordAnew(cancelled);
        }
        return status;
    }

    /** Queues the job again from the sheet that holds a page, counted from 1, or else from its first unfinished one. */
    synchronized JobStatus resume(OptionalInt fromPage) throws IOException {
        if (status.state() != JobState.INTERRUPTED) {
            throw MESSAGES.failure(status.state().isActive() ? "resume.active" : "resume.finished", status.id());
        }
        if (fromPage.isPresent() && (fromPage.getAsInt() < 1 || fromPage.getAsInt() > status.pages())) {
            throw MESSAGES.failure("resume.range", status.id(), fromPage.getAsInt(), status.pages());
        }
        // The reason for a failure is stored, and so must not be in the language of whoever asks.
        PrintJob job = Messages.speaking(Locale.getDefault(), this::pages)
                .orElseThrow(() -> new Dot8Exception(status.reason()));
        int first = job.ticket().frontOf(fromPage.orElse(status.pagesSent() + 1) - 1);
        record(status.at(status.stage(), first).in(JobState.QUEUED, ""));
        return status;
    }

    /** Waits, at most so long, for an active job to get past a number of pages sent, or to stop. */
    synchronized JobStatus awaitProgress(int pagesSent, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (status.state().isActive() && status.pagesSent() == pagesSent && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return status;
    }

    private void record(JobStatus next) throws IOException {
        folder.update(next);
        publish(next);
    }

    /** For what has happened whether or not the disk takes it. The older record can only make the job interrupted. */
    private void recordFact(JobStatus next) {
        try {
            folder.update(next);
        } catch (IOException e) {
            LOG.error("{}", Dot8Exception.describe(e));
        }
        publish(next);
    }

    /** Ends a job whose file is gone. Nothing could bring it back; a new file only keeps its number and its stage. */
    private void recordAnew(JobStatus ended) {
        try {
            folder.create(ended, InputStream.nullInputStream());
        } catch (IOException e) {
            LOG.error("{}", Dot8Exception.describe(e));
        }
        publish(ended);
    }

    private synchronized void publish(JobStatus next) {
        if (next.state() != status.state()) {
            LOG.info(
                    "{}",
                    MESSAGES.own("log.state", next.id(), next.state(), next.pagesSent(), next.pages(), next.reason())
                            .strip());
        }
        status = next;
        notifyAll();
    }
}
