package org.dot8.service.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.dot8.service.brlapi.BrlApiOptions;
import org.dot8.service.cli.Logging;
import org.dot8.service.embossing.EmbossingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Option(names = "--state-dir", paramLabel = "DIR")
    @Nullable
    Path stateFolder;

    @Mixin
    EmbossingOptions embossing;

    @Mixin
    BrlApiOptions brlapi;

    @Option(names = "--trace")
    boolean trace;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Logging.configureForDaemon(trace);
        // Not a shutdown hook: jSerialComm's own hook would close the ports while ours still needed them.
        var stop = new CountDownLatch(1);
        Signals.on("TERM", stop::countDown);
        Signals.on("INT", stop::countDown);
        try (var daemon = new Daemon(this)) {
            Signals.on("HUP", daemon::reloadOrComplain);
            daemon.start();
            ServiceManager.tellReady();
            stop.await();
        } catch (IOException e) {
            ServiceManager.tellFailure(e);
            throw e;
        }
        return 0;
    }
}
