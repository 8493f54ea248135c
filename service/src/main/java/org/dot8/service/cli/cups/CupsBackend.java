package org.dot8.service.cli.cups;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dot8.service.cli.cups.CupsLog.tell;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.spool.JobState;
import org.dot8.core.spool.TryLaterException;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.ExitDelay;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.SpoolClient;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.config.UsageException;
import org.dot8.service.control.RpcException;
import org.dot8.service.control.records.JobReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The CUPS backend, as backend(7) describes it. {@code dot8 print} makes the pages, which it queues and follows. */
@Command(name = "cups-backend", hidden = true)
public final class CupsBackend implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(CupsBackend.class);
    private static final String SCHEME = "dot8:/";
    private static final int SECONDS_BEFORE_NEXT_MEMBER = 3;

    private static final int OK = 0;
    private static final int TRY_NEXT_IN_CLASS = 1;
    private static final int STOP_QUEUE = 4;
    private static final int CANCEL_JOB = 5;
    private static final int RETRY_LATER = 6;

    private static final int JOB_ID = 0;
    private static final int COPIES = 3;
    private static final int OPTIONS = 4;
    private static final int FILE = 5;

    @Parameters
    List<String> arguments = new ArrayList<>();

    private final CompletableFuture<Void> terminated = new CompletableFuture<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (arguments.isEmpty()) {
            return discover();
        }
        if (arguments.size() <= OPTIONS) {
            throw new UsageException(MESSAGES.get("cups.usage"));
        }
        ControlClient daemon;
        try {
            daemon = ControlClient.connect();
        } catch (IOException e) {
            return fail(RETRY_LATER, e);
        }
        var delay = new ExitDelay(() -> terminated.complete(null));
        try (delay;
                daemon) {
            return run(new SpoolClient(daemon));
        }
    }

    private static int discover() {
        System.out.println("direct " + SCHEME + " \"dot8 Braille embosser\" \"dot8 default embosser\"");
        try (ControlClient daemon = ControlClient.connect()) {
            for (EmbosserConfig embosser : new SpoolClient(daemon).embossers()) {
                System.out.printf(
                        "direct %s%s \"dot8 Braille embosser\" \"%s (%s)\"%n",
                        SCHEME,
                        URLEncoder.encode(embosser.name(), UTF_8),
                        embosser.name(),
                        embosser.profile().model().name());
            }
        } catch (IOException e) {
            tell("DEBUG", Dot8Exception.describe(e));
        }
        return OK;
    }

    private int run(SpoolClient spool) throws InterruptedException {
        List<EmbosserConfig> embossers;
        try {
            embossers = spool.embossers();
        } catch (IOException e) {
            return fail(RETRY_LATER, e);
        }
        String embosser;
        try {
            embosser = EmbosserConfig.choose(embossers, namedEmbosser().orElse(null))
                    .name();
        } catch (IOException e) {
            return fail(STOP_QUEUE, e);
        }
        Optional<String> problem;
        try {
            problem = spool.problemOf(embosser);
        } catch (IOException e) {
            return fail(RETRY_LATER, e);
        }
        if (problem.isPresent() && variable("CLASS").isPresent()) {
            tell("INFO", problem.get());
            // CUPS would otherwise go round a class of absent embossers without a pause.
            TimeUnit.SECONDS.sleep(SECONDS_BEFORE_NEXT_MEMBER);
            return TRY_NEXT_IN_CLASS;
        }
        try {
            return embossOnce(spool, embosser);
        } catch (TryLaterException e) {
            return fail(RETRY_LATER, e);
        } catch (IOException | RuntimeException e) {
            // From here on something may have been embossed, and any other code could make CUPS try again.
            return fail(CANCEL_JOB, e);
        }
    }

    private static Optional<String> namedEmbosser() {
        return variable("DEVICE_URI")
                .map(uri -> URLDecoder.decode(uri.replaceAll("^[^:]*:/*|/+$", ""), UTF_8))
                .filter(name -> !name.isEmpty());
    }

    private int embossOnce(SpoolClient spool, String embosser) throws IOException, InterruptedException {
        var options = new CupsOptions(arguments.get(OPTIONS));
        Optional<Path> ppd = variable("PPD").map(Path::of).filter(Files::exists);
        if (ppd.isPresent()) {
            options.addDefaults(ppd.get());
        }
        var receipt = CupsReceipt.of(
                folder("CUPS_CACHEDIR"),
                arguments.get(JOB_ID) + "-" + options.value("job-uuid").orElse(""));
        boolean begun = receipt.exists();
        boolean retrying = false;
        try (var follower = new CupsFollower(spool, terminated)) {
            upload(spool, embosser, options, receipt);
            if (terminated.isDone()) {
                return CANCEL_JOB;
            }
            JobReport accepted = submit(spool, embosser);
            begun = true;
            JobReport job = follower.follow(accepted);
            begun = job.pagesSent() > 0 || job.midPage();
            tell(job.state() == JobState.DONE ? "INFO" : "ERROR", job.sentence());
            return job.state() == JobState.DONE ? OK : CANCEL_JOB;
        } catch (TryLaterException e) {
            retrying = true;
            throw e;
        } finally {
            // CUPS takes no notice of the exit code of a backend that it has stopped.
            if (!begun || (!terminated.isDone() && !retrying)) {
                receipt.delete();
            }
        }
    }

    /** Until the job is submitted, whatever goes wrong is passing, unless dot8 has refused the documents. */
    private void upload(SpoolClient spool, String embosser, CupsOptions options, CupsReceipt receipt)
            throws IOException, InterruptedException {
        PrintJob pages;
        try {
            pages = layOut(embosser, options, receipt);
        } catch (IOException e) {
            throw e instanceof Dot8Exception && isAtHand(spool) ? e : passing(e);
        }
        try {
            spool.upload(pages);
            receipt.write();
        } catch (IOException e) {
            throw e instanceof RpcException refusal && !refusal.isTemporary() ? e : passing(e);
        }
    }

    private static JobReport submit(SpoolClient spool, String embosser) throws IOException {
        try {
            return spool.submit(embosser);
        } catch (RpcException refusal) {
            throw refusal.isTemporary() ? passing(refusal) : refusal;
        }
    }

    private static TryLaterException passing(IOException cause) {
        return new TryLaterException(Dot8Exception.describe(cause), cause);
    }

    /** {@code print} asks the daemon about the embosser, and fails if that has stopped or takes no more callers. */
    private static boolean isAtHand(SpoolClient spool) {
        try (ControlClient another = ControlClient.connect()) {
            another.call("status");
            spool.reports();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private PrintJob layOut(String embosser, CupsOptions options, CupsReceipt receipt)
            throws IOException, InterruptedException {
        try (var documents = new CupsDocuments(folder("TMPDIR"));
                InputStream job =
                        arguments.size() > FILE ? Files.newInputStream(Path.of(arguments.get(FILE))) : System.in) {
            documents.unpack(job);
            if (receipt.exists()) {
                throw MESSAGES.failure("cups.again");
            }
            var command = new ArrayList<>(List.of(variable("DOT8_LAUNCHER").orElse("dot8"), "print", "--hand-over"));
            command.addAll(List.of("--embosser=" + embosser, "--copies=" + arguments.get(COPIES)));
            command.addAll(options.printOptions());
            command.addAll(documents.names());
            return print(
                    new ProcessBuilder(command).directory(documents.folder().toFile()));
        }
    }

    /** Documents are read in a process of their own, with the libraries and the memory that they need. */
    private PrintJob print(ProcessBuilder command) throws IOException, InterruptedException {
        // Should the daemon stop just now, there must be no embosser to open directly.
        command.environment().put("DOT8_CONFIG", "");
        Process print = command.start();
        CompletableFuture<Void> stopper = terminated.thenRun(print.toHandle()::destroy);
        CompletableFuture<List<String>> errors = CompletableFuture.supplyAsync(() -> print.errorReader(UTF_8)
                .lines()
                .map(line -> line.replaceFirst("^dot8: ", ""))
                .toList());
        byte[] pages = print.getInputStream().readAllBytes();
        List<String> remarks = errors.join();
        int status = print.waitFor();
        stopper.cancel(false);
        if (status != OK) {
            throw remarks.isEmpty()
                    ? MESSAGES.failure("cups.print.failed", status)
                    : new Dot8Exception(String.join(" ", remarks));
        }
        remarks.forEach(remark -> tell("INFO", remark));
        return PrintJob.read(pages);
    }

    private static int fail(int code, Exception cause) {
        tell("ERROR", Dot8Exception.describe(cause));
        return code;
    }

    private static Path folder(String variable) {
        return Path.of(variable(variable).orElseGet(() -> System.getProperty("java.io.tmpdir")));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name));
    }
}
