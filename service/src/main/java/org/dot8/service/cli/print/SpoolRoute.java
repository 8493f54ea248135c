package org.dot8.service.cli.print;

import java.io.IOException;
import org.dot8.core.embosser.PrintJob;
import org.dot8.service.cli.ExitDelay;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.SpoolClient;
import org.dot8.service.control.records.JobReport;
import picocli.CommandLine.ExitCode;

/** Gives a job to the daemon, and prints its number. */
record SpoolRoute(String embosser, boolean await) implements Destination.Route {
    @Override
    public int deliver(PrintJob job) throws IOException {
        try (ControlClient daemon = ControlClient.connect()) {
            var spool = new SpoolClient(daemon);
            spool.upload(job);
            JobReport accepted = submit(spool);
            return await ? spool.follow(accepted) : ExitCode.OK;
        }
    }

    /** Ctrl+C must not leave a job in the queue whose number nobody was told. */
    private JobReport submit(SpoolClient spool) throws IOException {
        var delay = new ExitDelay(() -> {});
        try (delay) {
            JobReport accepted = spool.submit(embosser);
            System.out.println(accepted.id());
            System.out.flush();
            return accepted;
        }
    }
}
