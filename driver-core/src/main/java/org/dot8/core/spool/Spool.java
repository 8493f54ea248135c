package org.dot8.core.spool;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListMap;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.Port;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Stage;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The jobs of all embossers, kept on disk so that none is lost and none is sent twice unasked. Any thread may call
 * any method, and none waits for a device.
 */
public final class Spool implements Closeable {
    static final int MAX_UNFINISHED = 4000;
    static final int HISTORY = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final Messages MESSAGES = Messages.of(Spool.class);
    private static final Duration TIME_TO_FINISH_PAGE = Duration.ofSeconds(3);

    private final SpoolFolder folder;
    private final NavigableMap<Long, SpooledJob> jobs = new ConcurrentSkipListMap<>();
    private final Map<String, EmbosserQueue> queues = new ConcurrentSkipListMap<>();
    private final Equipment equipment = new Equipment();
    private long lastId;
    private boolean closed;

    private Spool(SpoolFolder folder, Map<String, Embosser> embossers) {
        this.folder = folder;
        equipment.configure(embossers);
        embossers.forEach((name, embosser) -> queues.put(name, newQueue(name, embosser)));
    }

    private EmbosserQueue newQueue(String name, Embosser embosser) {
        return new EmbosserQueue(name, embosser, equipment, jobs.values());
    }

    /** Loads a folder's jobs and goes on with them. Fails if another program holds the folder or a device. */
    public static Spool open(Storage storage, Path folder, Map<String, Embosser> embossers) throws IOException {
        var spool = new Spool(SpoolFolder.open(storage, folder), embossers);
        try {
            spool.start();
            return spool;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private synchronized void start() throws IOException {
        for (EmbosserQueue queue : queues.values()) {
            queue.claim();
        }
        for (JobStatus stored : folder.load()) {
            var job = new SpooledJob(folder, stored);
            job.interrupt(MESSAGES.get("daemon.stopped"));
            jobs.put(stored.id(), job);
        }
        lastId = folder.lastId();
        queues.values().forEach(EmbosserQueue::start);
    }

    /** Replaces the embossers. One that is the same as before is not disturbed; the others stop as at a close. */
    public synchronized void replaceEmbossers(Map<String, Embosser> embossers) {
        List<EmbosserQueue> outdated = queues.values().stream()
                .filter(queue -> !queue.embosser().equals(embossers.get(queue.name())))
                .toList();
        stop(outdated, MESSAGES.own("settings.changed"));
        queues.values().removeAll(outdated);
        equipment.configure(embossers);
        embossers.forEach((name, embosser) -> {
            if (!queues.containsKey(name)) {
                EmbosserQueue queue = newQueue(name, embosser);
                queues.put(name, queue);
                queue.start();
            }
        });
    }

    /** Checks a job against its embosser and queues it. It is on the disk when this returns. */
    public synchronized JobStatus submit(String embosser, String owner, PrintJob job) throws IOException {
        EmbosserQueue queue = queue(embosser);
        queue.embosser().check(job.ticket());
        if (closed) {
            throw new TryLaterException(MESSAGES.get("closed"));
        }
        long unfinished = queue.jobs()
                .filter(other -> !other.status().state().isFinished())
                .count();
        if (unfinished >= MAX_UNFINISHED) {
            throw new TryLaterException(MESSAGES.get("queue.full", embosser, MAX_UNFINISHED));
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        var status = new JobStatus(
                lastId + 1, embosser, owner, now, job.ticket().totalPages(), 0, JobState.QUEUED, Stage.IDLE, "", "");
        try (InputStream pages = job.open()) {
            folder.create(status, pages);
        }
        jobs.put(++lastId, new SpooledJob(folder, status));
        LOG.info("{}", MESSAGES.own("log.accepted", status.id(), owner, embosser, status.pages()));
        queue.wake();
        forgetOldJobs();
        return status;
    }

    private void forgetOldJobs() {
        List<JobStatus> history = jobs().stream().filter(JobStatus::isHistory).toList();
        for (JobStatus old : history.subList(0, Math.max(0, history.size() - HISTORY))) {
            jobs.remove(old.id());
            try {
                folder.delete(old.id());
            } catch (IOException e) {
                LOG.warn("{}", Dot8Exception.describe(e));
            }
        }
    }

    /** Returns the unfinished jobs and the latest finished ones, oldest first. */
    public List<JobStatus> jobs() {
        return jobs.values().stream().map(SpooledJob::status).toList();
    }

    public Optional<JobStatus> find(long id) {
        return Optional.ofNullable(jobs.get(id)).map(SpooledJob::status);
    }

    /** Cancels a job at once. If it is printing, the page that is on its way is still finished. */
    public JobStatus cancel(long id) throws IOException {
        return job(id).cancel();
    }

    /** Queues an interrupted job again, from the sheet that holds a page or else from its first unfinished sheet. */
    public JobStatus resume(long id, OptionalInt fromPage) throws IOException {
        SpooledJob job = job(id);
        EmbosserQueue queue = queue(job.status().embosser());
        JobStatus resumed = job.resume(fromPage);
        queue.wake();
        return resumed;
    }

    /** Waits, at most so long, for a job to get past a number of pages sent, or to stop. */
    public JobStatus awaitProgress(long id, int pagesSent, Duration patience) throws IOException, InterruptedException {
        return job(id).awaitProgress(pagesSent, patience);
    }

    /** Returns why a job broke off, failed, or is held up. */
    public Optional<String> explain(JobStatus job) {
        if (!job.state().isActive()) {
            return Optional.of(job.reason()).filter(reason -> !reason.isEmpty());
        }
        EmbosserQueue queue = queues.get(job.embosser());
        return queue == null ? Optional.of(MESSAGES.get("embosser.gone", job.embosser())) : queue.problem();
    }

    public List<QueueStatus> queues() {
        return queues.values().stream().map(EmbosserQueue::status).toList();
    }

    /** Returns a sentence for each damaged file that has been set aside. */
    public List<String> damage() throws IOException {
        return folder.damage();
    }

    private SpooledJob job(long id) throws Dot8Exception {
        return Optional.ofNullable(jobs.get(id)).orElseThrow(() -> MESSAGES.failure("job.unknown", id));
    }

    private EmbosserQueue queue(String embosser) throws Dot8Exception {
        return Optional.ofNullable(queues.get(embosser)).orElseThrow(() -> MESSAGES.failure("embosser.gone", embosser));
    }

    /** Stops each running job at the end of a page, if the device gets there soon. Those jobs become interrupted. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        stop(queues.values(), MESSAGES.get("daemon.stopped"));
        folder.close();
    }

    private void stop(Collection<EmbosserQueue> stopping, String reason) {
        List<Port> stillUsed = queues.values().stream()
                .filter(queue -> !stopping.contains(queue))
                .map(queue -> queue.embosser().port())
                .toList();
        long deadline = System.nanoTime() + TIME_TO_FINISH_PAGE.toNanos();
        stopping.forEach(queue -> queue.stop(reason));
        stopping.forEach(queue -> queue.awaitEnd(deadline));
        stopping.forEach(queue -> queue.close(stillUsed));
    }
}
