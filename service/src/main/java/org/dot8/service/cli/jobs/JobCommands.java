package org.dot8.service.cli.jobs;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dot8.messages.Messages;
import org.dot8.service.cli.JsonOption;
import org.dot8.service.cli.Terminal;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.SpoolClient;
import org.dot8.service.config.UsageException;
import org.dot8.service.control.records.JobReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that list and steer jobs. */
public final class JobCommands {
    private static final Messages MESSAGES = Messages.of(JobCommands.class);

    private JobCommands() {}

    private static int positive(String label, int number) throws UsageException {
        if (number < 1) {
            throw new UsageException(MESSAGES.get("number.small", label));
        }
        return number;
    }

    @Command(name = "jobs")
    public static final class Jobs implements Callable<Integer> {
        private static final int LATEST = 10;

        @Option(names = "--all")
        boolean all;

        @Mixin
        JsonOption json;

        @Override
        public Integer call() throws IOException {
            try (ControlClient daemon = ControlClient.connect()) {
                List<JobReport> jobs = new SpoolClient(daemon).jobs();
                var array = new JsonArray();
                jobs.forEach(job -> array.add(job.toJson()));
                json.print(array, () -> sentences(jobs));
            }
            return ExitCode.OK;
        }

        private List<String> sentences(List<JobReport> jobs) {
            if (jobs.isEmpty()) {
                return List.of(MESSAGES.get("jobs.none"));
            }
            long firstShown =
                    jobs.get(all ? 0 : Math.max(0, jobs.size() - LATEST)).id();
            return jobs.stream()
                    .filter(job -> job.id() >= firstShown || !job.state().isFinished())
                    .map(JobReport::sentence)
                    .toList();
        }
    }

    @Command(name = "cancel")
    public static final class Cancel implements Callable<Integer> {
        @Parameters(paramLabel = "JOB", descriptionKey = "job")
        int job;

        @Override
        public Integer call() throws IOException {
            int id = positive("JOB", job);
            try (ControlClient daemon = ControlClient.connect()) {
                Terminal.note(new SpoolClient(daemon).cancel(id).sentence());
            }
            return ExitCode.OK;
        }
    }

    @Command(name = "resume")
    public static final class Resume implements Callable<Integer> {
        @Parameters(paramLabel = "JOB", descriptionKey = "job")
        int job;

        @Option(names = "--from-page", paramLabel = "N")
        @Nullable
        Integer fromPage;

        @Option(names = "--wait")
        boolean await;

        @Override
        public Integer call() throws IOException {
            int id = positive("JOB", job);
            Optional<Integer> page =
                    fromPage == null ? Optional.empty() : Optional.of(positive("--from-page", fromPage));
            try (ControlClient daemon = ControlClient.connect()) {
                var spool = new SpoolClient(daemon);
                JobReport resumed = spool.resume(id, page);
                Terminal.note(
                        resumed.pagesSent() < resumed.pages()
                                ? MESSAGES.get("resumed", id, resumed.pagesSent() + 1, resumed.pages())
                                : MESSAGES.get("resumed.whole", id));
                return await ? spool.follow(resumed) : ExitCode.OK;
            }
        }
    }
}
