package org.dot8.service.cli.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.dot8.core.device.Threads;
import org.dot8.core.platform.Lifecycle;
import org.dot8.service.cli.Logging;
import org.dot8.service.daemon.Daemon;
import org.dot8.service.daemon.Flags;
import org.dot8.service.daemon.brlapi.BrlApiFlags;
import org.dot8.service.daemon.embossing.EmbossingFlags;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the daemon until it is told to stop. */
@Command(name = "serve")
public final class ServeCommand implements Callable<Integer> {
    @Option(names = "--config", paramLabel = "FILE")
    @Nullable
    Path config;

    @Option(names = "--display", paramLabel = "SPEC")
    List<String> displays = new ArrayList<>();

    @Option(names = "--table", paramLabel = "NAME|FILE")
    @Nullable
    String table;

    @Option(names = "--console", paramLabel = "auto|off")
    @Nullable
    String console;

    @Option(names = "--state-dir", paramLabel = "DIR")
    @Nullable
    Path stateFolder;

    @Option(names = "--embosser", paramLabel = "NAME=SPEC")
    List<String> embossers = new ArrayList<>();

    @Option(names = "--receive", paramLabel = "EMBOSSER=serial:PATH")
    List<String> receive = new ArrayList<>();

    @Option(names = "--brlapi", paramLabel = "ADDRESS")
    List<String> brlapiAddresses = new ArrayList<>();

    @Option(names = "--brlapi-auth", paramLabel = "RULE")
    List<String> brlapiRules = new ArrayList<>();

    @Option(names = "--trace")
    boolean trace;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Logging.configureForDaemon(trace);
        Threads.haltOnError();
        // Not a shutdown hook: jSerialComm's own hook would close the ports while ours still needed them.
        var stop = new CountDownLatch(1);
        Platform platform = Platform.current();
        Lifecycle lifecycle = platform.lifecycle();
        lifecycle.onStop(stop::countDown);
        try (var daemon = new Daemon(flags(), platform)) {
            lifecycle.onReload(daemon::reloadOrComplain);
            daemon.start();
            lifecycle.tellReady();
            stop.await();
        } catch (IOException e) {
            lifecycle.tellFailure(e);
            throw e;
        }
        return 0;
    }

    private Flags flags() {
        return new Flags(
                Optional.ofNullable(config),
                displays,
                Optional.ofNullable(table),
                Optional.ofNullable(console),
                Optional.ofNullable(stateFolder),
                new EmbossingFlags(embossers, receive),
                new BrlApiFlags(brlapiAddresses, brlapiRules));
    }
}
