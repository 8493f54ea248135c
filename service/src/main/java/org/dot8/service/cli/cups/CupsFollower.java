package org.dot8.service.cli.cups;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.dot8.messages.Messages;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.SpoolClient;
import org.dot8.service.control.RpcException;
import org.dot8.service.control.records.JobReport;

/** Tells CUPS how a job in the daemon goes on, through restarts of the daemon, and passes a cancellation on. */
final class CupsFollower implements Closeable {
    private static final Messages MESSAGES = Messages.of(CupsFollower.class);
    private static final long PAUSE_MILLIS = 500;

    private final Future<?> terminated;
    private SpoolClient spool;

    CupsFollower(SpoolClient spool, Future<?> terminated) {
        this.spool = spool;
        this.terminated = terminated;
    }

    /** Returns the job once it has stopped. */
    JobReport follow(JobReport from) throws IOException, InterruptedException {
        JobReport job = from;
        try {
            while (job.state().isActive()) {
                CupsLog.tell("PAGE", "total " + job.pagesSent());
                CupsLog.tell("STATE", (job.reason().isPresent() ? "+" : "-") + "offline-report");
                CupsLog.tell("INFO", job.sentence());
                job = next(job);
            }
            return job;
        } finally {
            CupsLog.tell("PAGE", "total " + job.pagesSent());
            CupsLog.tell("STATE", "-offline-report");
        }
    }

    private JobReport next(JobReport job) throws IOException, InterruptedException {
        try {
            return terminated.isDone() ? cancel(job) : spool.next(job);
        } catch (RpcException refusal) {
            throw refusal;
        } catch (IOException gone) {
            CupsLog.tell("STATE", "+offline-report");
            CupsLog.tell("INFO", MESSAGES.get("cups.daemon.away", job.id()));
            JobReport found = findAgain(job.id());
            // A daemon with another spool gives the same numbers to other jobs.
            if (!found.accepted().equals(job.accepted())) {
                throw MESSAGES.failure(gone, "cups.job.lost", job.id());
            }
            return found;
        }
    }

    private JobReport cancel(JobReport job) throws IOException {
        try {
            return spool.cancel(job.id());
        } catch (RpcException endedMeanwhile) {
            return spool.next(job);
        }
    }

    /** Goes on after a termination too, for the seconds that are left: the job should still be cancelled. */
    private JobReport findAgain(long id) throws IOException, InterruptedException {
        while (true) {
            close();
            TimeUnit.MILLISECONDS.sleep(PAUSE_MILLIS);
            try {
                spool = new SpoolClient(ControlClient.connect());
                return spool.job(id);
            } catch (IOException e) {
                if (e instanceof RpcException refusal && !refusal.isTemporary()) {
                    throw MESSAGES.failure(e, "cups.job.lost", id);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        spool.daemon().close();
    }
}
