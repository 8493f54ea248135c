package org.dot8.service.cli.print;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dot8.adapters.embosser.Embossers;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Ticket;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.SpoolClient;
import org.dot8.service.config.ConfigFile;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.config.UsageException;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The options of {@code print} that say where a job goes. */
final class DestinationOptions {
    private static final Messages MESSAGES = Messages.of(DestinationOptions.class);

    private record Known(List<EmbosserConfig> embossers, boolean toDaemon) {}

    @Option(names = "--embosser", paramLabel = "NAME|SPEC")
    @Nullable
    String embosser;

    @Option(names = "--copies", paramLabel = "N")
    int copies = 1;

    @Option(names = "--wait")
    boolean await;

    @Option(names = "--test-page")
    boolean testPage;

    /** For the CUPS backend, which must know exactly whether the daemon has the job, and so submits it itself. */
    @Option(names = "--hand-over", hidden = true)
    boolean handOver;

    boolean testPage() {
        return testPage;
    }

    public int copies() throws UsageException {
        if (copies < 1 || copies > Ticket.MAX_COPIES) {
            throw new UsageException(MESSAGES.get("copies.range", Ticket.MAX_COPIES));
        }
        return copies;
    }

    /** Tells whether the command line names an embosser. */
    public boolean named() {
        return embosser != null;
    }

    /** Finds the embosser that was named, or else the default one: the daemon's, if one runs. Opens no device. */
    public Destination resolve() throws IOException {
        if (embosser != null && (embosser.contains("@") || embosser.contains("?"))) {
            return direct(unnamed(embosser));
        }
        Known known = known();
        return embosser != null && isBareDriver(embosser, known) ? direct(unnamed(embosser)) : choose(known);
    }

    /** A driver with no address is enough for {@code --output}. */
    private static boolean isBareDriver(String name, Known known) {
        return Embossers.isDriver(name)
                && known.embossers.stream().noneMatch(config -> config.name().equals(name));
    }

    /** Like {@link #resolve}, but finds nothing where no embosser is named and none is the default. */
    public Optional<Destination> find() throws IOException {
        if (named()) {
            return Optional.of(resolve());
        }
        Known known = known();
        return EmbosserConfig.defaultOf(known.embossers).isEmpty() ? Optional.empty() : Optional.of(choose(known));
    }

    private static Known known() throws IOException {
        Optional<ControlClient> found = ControlClient.find();
        if (found.isEmpty()) {
            return new Known(configured(), false);
        }
        try (ControlClient daemon = found.get()) {
            return new Known(new SpoolClient(daemon).embossers(), true);
        }
    }

    private Destination choose(Known known) throws Dot8Exception {
        EmbosserConfig config = EmbosserConfig.choose(known.embossers, embosser);
        return known.toDaemon
                ? new Destination(
                        config.profile(),
                        Embossers.of(config.spec(), Platform.current().devices()),
                        handOver ? DestinationOptions::writeOut : new SpoolRoute(config.name(), await))
                : direct(config);
    }

    private static int writeOut(PrintJob job) throws IOException {
        try (InputStream stored = job.open()) {
            stored.transferTo(System.out);
        }
        return ExitCode.OK;
    }

    private Destination direct(EmbosserConfig config) throws Dot8Exception {
        Embosser device = Embossers.of(config.spec(), Platform.current().devices());
        return new Destination(config.profile(), device, new DirectRoute(device, await));
    }

    private static EmbosserConfig unnamed(String spec) throws UsageException {
        try {
            return EmbosserConfig.of(spec, DeviceSpec.parse(spec));
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
    }

    private static List<EmbosserConfig> configured() throws IOException {
        Optional<Path> file = ConfigFile.find();
        return file.isEmpty() ? List.of() : EmbosserConfig.readAll(ConfigFile.read(file.get()), Map.of());
    }
}
