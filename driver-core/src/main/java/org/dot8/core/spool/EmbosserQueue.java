package org.dot8.core.spool;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Threads;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.Port;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Progress;
import org.dot8.core.embosser.Stage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that gives one embosser its jobs, oldest first. While the device can block it, it holds only its turn. */
final class EmbosserQueue {
    private static final Logger LOG = LoggerFactory.getLogger(EmbosserQueue.class);
    private static final Messages MESSAGES = Messages.of(EmbosserQueue.class);
    private static final long FIRST_RETRY_MILLIS = 100;
    private static final long SLOWEST_RETRY_MILLIS = 3000;
    private static final Duration SHORTEST_STALL = Duration.ofSeconds(3);
    private static final Duration SLOWEST_PAGE = Duration.ofSeconds(30);

    private interface Errand {
        void run(Transport link) throws IOException;
    }

    private final String name;
    private final Embosser embosser;
    private final Equipment equipment;
    private final Collection<SpooledJob> allJobs;
    private final Semaphore news = new Semaphore(0);
    private final Thread thread;
    private volatile boolean stopping;
    private volatile String whyStopped = "";
    private volatile boolean busy;
    private volatile long lastMoved;
    private volatile Duration stall = SHORTEST_STALL;
    private volatile @Nullable Transport current;
    private volatile @Nullable String failure;

    /** Makes a queue that finds its jobs in a live view of the whole spool, oldest first. */
    EmbosserQueue(String name, Embosser embosser, Equipment equipment, Collection<SpooledJob> allJobs) {
        this.name = name;
        this.embosser = embosser;
        this.equipment = equipment;
        this.allJobs = allJobs;
        thread = Threads.unstarted("embosser-" + name, this::work);
    }

    String name() {
        return name;
    }

    Embosser embosser() {
        return embosser;
    }

    Stream<SpooledJob> jobs() {
        return allJobs.stream().filter(job -> job.status().embosser().equals(name));
    }

    /** Fails if another program holds the device. Jobs can wait for one that is merely missing. */
    void claim() throws DeviceUnavailableException {
        try {
            equipment.claim(embosser.port());
        } catch (IOException e) {
            if (e instanceof DeviceUnavailableException refusal
                    && refusal.reason() == DeviceUnavailableException.Reason.TAKEN) {
                throw refusal;
            }
            report(e);
        }
    }

    void start() {
        thread.start();
    }

    void wake() {
        news.release();
    }

    QueueStatus status() {
        int active = (int) jobs().filter(job -> job.status().state().isActive()).count();
        return new QueueStatus(name, active, active > 0 || busy ? problem() : probe());
    }

    /** Returns what holds the jobs up. */
    Optional<String> problem() {
        Duration still = Duration.ofNanos(System.nanoTime() - lastMoved);
        return Optional.ofNullable(failure)
                .or(() -> busy && still.compareTo(stall) > 0
                        ? Optional.of(MESSAGES.get("stalled", name, still.toSeconds()))
                        : Optional.empty());
    }

    private Optional<String> probe() {
        try {
            if (!stopping) {
                equipment.claim(embosser.port());
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(Dot8Exception.describe(e));
        }
    }

    private void work() {
        probe().ifPresent(problem -> LOG.debug("{} is not ready: {}", name, problem));
        checkWaitingJobs();
        try {
            long pause = FIRST_RETRY_MILLIS;
            while (!stopping) {
                news.drainPermits();
                boolean failed = !sendAll();
                if (failed && next().isPresent()) {
                    // Nothing announces that a network device is back, so waiting jobs have to ask.
                    pause = await(pause) ? FIRST_RETRY_MILLIS : Math.min(2 * pause, SLOWEST_RETRY_MILLIS);
                } else if (!stopping) {
                    news.acquire();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Damage is reported at once, not when a job's turn comes; and from this thread, to keep the start quick. */
    private void checkWaitingJobs() {
        try {
            for (SpooledJob job : jobs().toList()) {
                job.pages();
            }
        } catch (IOException e) {
            report(e);
        }
    }

    private boolean await(long millis) throws InterruptedException {
        return stopping || news.tryAcquire(millis, TimeUnit.MILLISECONDS);
    }

    /** Returns false if the device could not be used. */
    private boolean sendAll() {
        try {
            boolean more = true;
            while (more && !stopping) {
                more = (next().isPresent() || broken().findAny().isPresent()) && takeTurn();
            }
            return true;
        } catch (IOException | RuntimeException e) {
            report(e);
            return false;
        }
    }

    /** Closes a job that broke off on this device, under whatever name, or else sends one. False if there is none. */
    private boolean takeTurn() throws IOException {
        SharedDevice device = equipment.behind(embosser.port());
        device.awaitTurn();
        try {
            if (stopping) {
                return false;
            }
            Optional<SpooledJob> broken = broken().filter(job -> equipment.wasSentTo(job.status(), device))
                    .findFirst();
            Optional<SpooledJob> next = next();
            if (broken.isPresent()) {
                recover(broken.get(), device);
            } else if (next.isPresent()) {
                send(next.get(), device);
            }
            return broken.isPresent() || next.isPresent();
        } finally {
            device.endTurn();
        }
    }

    private static boolean isQueued(JobStatus job) {
        return job.state() == JobState.QUEUED;
    }

    private Optional<SpooledJob> next() {
        return jobs().filter(job -> isQueued(job.status())).findFirst();
    }

    private Stream<SpooledJob> broken() {
        return allJobs.stream().filter(job -> job.status().isLeftOpen());
    }

    private void recover(SpooledJob job, SharedDevice device) throws IOException {
        overLink(device, link -> embosser.driver().recover(job.status().stage(), link));
        job.recovered();
    }

    private void send(SpooledJob job, SharedDevice device) throws IOException {
        Optional<PrintJob> pages = job.pages();
        if (pages.isEmpty()) {
            return;
        }
        try {
            // The configuration may have changed since the job was accepted.
            embosser.check(pages.get().ticket());
        } catch (Dot8Exception e) {
            job.fail(Dot8Exception.describe(e));
            return;
        }
        var sending = new Sending(job, pages.get(), Equipment.mark(embosser.port(), device));
        try {
            overLink(device, sending);
            job.end(sending.pagesSent, whyStopped);
        } catch (IOException | RuntimeException e) {
            if (isQueued(job.status())) {
                throw e;
            }
            LOG.debug("Job {} broke off", job.status().id(), e);
            job.interrupt(stopping ? whyStopped : Dot8Exception.describe(e));
        }
    }

    private void overLink(SharedDevice device, Errand errand) throws IOException {
        lastMoved = System.nanoTime();
        busy = true;
        try {
            Port port = device.through(embosser.port());
            Transport link = port.open();
            current = link;
            failure = null;
            try {
                errand.run(link);
                port.release(link);
            } catch (IOException | RuntimeException e) {
                giveUp(link);
                throw e;
            }
        } finally {
            current = null;
            busy = false;
        }
    }

    /** What has been counted as sent must still reach the device, if anything can. */
    private static void giveUp(Transport link) {
        try (link) {
            link.finish();
        } catch (IOException e) {
            LOG.debug("A broken link could not be finished", e);
        }
    }

    private void report(Exception cause) {
        String sentence = Dot8Exception.describe(cause);
        if (!sentence.equals(failure)) {
            LOG.warn("{}: {}", name, sentence);
            LOG.debug("The cause", cause);
        }
        failure = sentence;
    }

    /** Asks the thread to stop at the end of a page. */
    void stop(String reason) {
        whyStopped = reason;
        stopping = true;
        wake();
    }

    /** Waits for the thread until a deadline of {@link System#nanoTime}. */
    void awaitEnd(long deadline) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        jobs().forEach(job -> job.interrupt(whyStopped));
    }

    /** Lets go of the device, unless one of some other ports leads to it. */
    void close(List<Port> stillUsed) {
        try {
            equipment.release(embosser.port(), stillUsed);
        } catch (IOException e) {
            report(e);
        }
        Transport blocked = current;
        if (blocked != null) {
            blocked.close();
        }
    }

    private final class Sending implements Errand, Progress {
        private final SpooledJob job;
        private final PrintJob pages;
        private final String device;
        private int pagesSent;

        Sending(SpooledJob job, PrintJob pages, String device) {
            this.job = job;
            this.pages = pages;
            this.device = device;
            pagesSent = job.status().pagesSent();
        }

        @Override
        public void run(Transport link) throws IOException {
            if (!stopping && job.begin(device) && pagesSent < job.status().pages()) {
                pagesSent = embosser.driver().send(pages, pagesSent, link, this);
            }
        }

        @Override
        public void entering(Stage stage, int sent) throws IOException {
            // An embosser that needs ten seconds for every page is not stalled.
            Duration page = Duration.ofNanos(System.nanoTime() - lastMoved);
            if (sent > job.status().pagesSent() && page.compareTo(SLOWEST_PAGE) < 0) {
                stall = SHORTEST_STALL.plus(page.multipliedBy(2));
            }
            job.advance(stage, sent);
            lastMoved = System.nanoTime();
        }

        @Override
        public boolean wanted() {
            return !stopping && job.status().state() == JobState.PRINTING;
        }
    }
}
