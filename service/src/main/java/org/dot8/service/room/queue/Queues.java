package org.dot8.service.room.queue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.dot8.core.embosser.PrintJob;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.SpoolClient;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.RpcException;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.control.records.Owner;
import org.dot8.service.output.Proof;
import org.dot8.service.room.Deadline;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.jspecify.annotations.Nullable;

/** The daemon's queues, as far as each person may see and change them. */
public final class Queues {
    private static final Messages MESSAGES = Messages.of(Queues.class);
    private static final int CONNECTIONS = 8;
    private static final int UNFINISHED_FOR_A_PERSON = 250;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private interface Call<T> {
        T on(SpoolClient spool) throws IOException;
    }

    private final Labels labels = new Labels();
    private final Semaphore connections = new Semaphore(CONNECTIONS, true);
    /** A job is whole in memory on its way, here and in the daemon, so one goes at a time. */
    private final Semaphore submitting = new Semaphore(1, true);

    public List<Printer> printers() throws IOException {
        var printers = new ArrayList<Printer>();
        for (JsonObject report : call(SpoolClient::reports)) {
            printers.add(Printer.read(report));
        }
        return printers;
    }

    /** Returns the embosser of a name; for none, the default one. */
    public Printer printer(@Nullable String name) throws IOException {
        List<Printer> printers = printers();
        List<EmbosserConfig> configs = printers.stream().map(Printer::config).toList();
        try {
            return printers.get(configs.indexOf(EmbosserConfig.choose(configs, name)));
        } catch (Dot8Exception e) {
            throw new Refusal(Refusal.Kind.NOT_FOUND, e);
        }
    }

    /** Returns a person's jobs, oldest first. */
    public List<Job> jobs(Person person) throws IOException {
        Stream<Job> queued = call(SpoolClient::jobs).stream()
                .filter(report -> isOf(person, report))
                .map(report -> labels.labelled(person, report));
        return Stream.concat(queued, labels.refused(person).stream())
                .sorted(Comparator.comparing(job -> Instant.parse(job.report().accepted())))
                .toList();
    }

    /** Another person's job is answered like one that does not exist. */
    public Job job(Person person, long id) throws IOException {
        for (Job job : labels.refused(person)) {
            if (job.report().id() == id) {
                return job;
            }
        }
        try {
            JobReport report = call(spool -> spool.job(id));
            if (isOf(person, report)) {
                return labels.labelled(person, report);
            }
        } catch (RpcException unknown) {
            // The daemon words an unknown job for the command line.
        }
        throw noSuchJob(id);
    }

    public static Refusal noSuchJob(long id) {
        return new Refusal(Refusal.Kind.NOT_FOUND, MESSAGES.get("job.unknown", id));
    }

    public Job submit(Person person, Printer printer, Proof proof, int copies, Job.Label label) throws IOException {
        printer.check(proof, copies);
        submitting.acquireUninterruptibly();
        try {
            if (jobs(person).stream()
                            .filter(job -> !job.report().state().isFinished())
                            .count()
                    >= UNFINISHED_FOR_A_PERSON) {
                throw new Refusal(Refusal.Kind.BUSY, MESSAGES.get("jobs.many", UNFINISHED_FOR_A_PERSON));
            }
            PrintJob pages = pagesOf(proof, copies);
            return labels.add(person, call(spool -> submit(spool, person, printer, pages)), label);
        } finally {
            submitting.release();
        }
    }

    /** Records a job that never reached the daemon, so that its owner can learn why. */
    public Job refuse(Person person, Printer printer, Job.Label label, String reason) {
        return labels.addRefused(person, printer.name(), label, reason);
    }

    /** Returns the last job that a person sent, as it was at that moment. */
    public Optional<Job> latest(Person person) {
        return labels.latest(person);
    }

    public void cancel(Person person, long id) throws IOException {
        change(person, id, spool -> spool.cancel(id));
    }

    public void resume(Person person, long id, int fromPage) throws IOException {
        change(person, id, spool -> spool.resume(id, Optional.of(fromPage)));
    }

    private void change(Person person, long id, Call<JobReport> change) throws IOException {
        if (job(person, id).report().state().isFinished()) {
            throw new Refusal(Refusal.Kind.IMPOSSIBLE, MESSAGES.get("job.finished", id));
        }
        try {
            call(change);
        } catch (RpcException e) {
            throw new Refusal(Refusal.Kind.IMPOSSIBLE, e);
        }
    }

    private static boolean isOf(Person person, JobReport job) {
        return Owner.parse(job.owner()).person().equals(person.name());
    }

    private static PrintJob pagesOf(Proof proof, int copies) throws IOException {
        try {
            return proof.job(copies);
        } catch (Dot8Exception e) {
            throw new Refusal(Refusal.Kind.IMPOSSIBLE, e);
        }
    }

    private static JobReport submit(SpoolClient spool, Person person, Printer printer, PrintJob pages)
            throws IOException {
        spool.upload(pages);
        try {
            return spool.submitFor(person.name(), printer.name());
        } catch (RpcException refused) {
            throw refused;
        } catch (IOException e) {
            throw new Refusal(Refusal.Kind.UNANSWERED, MESSAGES.get("submit.unanswered"));
        }
    }

    /** Throws the daemon's own refusal as it is. */
    private <T> T call(Call<T> call) throws IOException {
        connections.acquireUninterruptibly();
        try (ControlClient daemon = ControlClient.find().orElseThrow(Queues::noDaemon)) {
            var deadline = new Deadline(PATIENCE, daemon);
            try (deadline) {
                return call.on(new SpoolClient(daemon));
            }
        } catch (RpcException | Refusal e) {
            throw e;
        } catch (IOException e) {
            throw new Refusal(Refusal.Kind.NO_DAEMON, e);
        } finally {
            connections.release();
        }
    }

    private static Refusal noDaemon() {
        return new Refusal(Refusal.Kind.NO_DAEMON, MESSAGES.get("daemon.absent"));
    }
}
