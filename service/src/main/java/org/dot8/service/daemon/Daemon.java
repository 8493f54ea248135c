package org.dot8.service.daemon;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dot8.core.device.Threads;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigFile;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Caller;
import org.dot8.service.control.ControlServer;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;
import org.dot8.service.daemon.brlapi.BrlApiService;
import org.dot8.service.daemon.brlapi.LastSize;
import org.dot8.service.daemon.codes.CodeService;
import org.dot8.service.daemon.console.ConsoleService;
import org.dot8.service.daemon.displays.DisplayService;
import org.dot8.service.daemon.embossing.EmbossingService;
import org.dot8.service.daemon.showing.ShowingService;
import org.dot8.service.daemon.showing.WatchingService;
import org.dot8.service.platform.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Wires the features together, and takes them through start, reloads and stop. */
public final class Daemon implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Daemon.class);
    private static final Messages MESSAGES = Messages.of(Daemon.class);
    private static final Duration READERS_PATIENCE = Duration.ofSeconds(2);
    private static final Duration CALLERS_PATIENCE = Duration.ofMillis(500);

    private final Flags flags;
    private final Storage storage;
    private final ConfigSection firstConfiguration;
    private final Path stateFolder;
    private final DisplayService displays;
    private final CodeService codes;
    private final BrlApiService screenReaders;
    private final List<Feature> features;
    private final ControlServer control;
    private List<Feature.Change> inForce = List.of();
    private boolean running;

    public Daemon(Flags flags, Platform platform) throws IOException {
        this.flags = flags;
        storage = platform.storage();
        firstConfiguration = readConfiguration(flags);
        stateFolder = stateFolder(firstConfiguration, flags);
        displays = new DisplayService(flags.displays(), platform.devices());
        LastSize.keep(displays.screen(), stateFolder);
        codes = new CodeService(flags.table(), displays.screen().code());
        screenReaders = new BrlApiService(flags.brlapi(), platform.doors(), displays.screen());
        // Screen readers before displays: if BRLTTY has their socket, its displays are left alone too.
        features = List.of(
                codes,
                screenReaders,
                displays,
                new ConsoleService(flags.console(), platform, displays.screen()),
                new ShowingService(displays.screen()),
                new WatchingService(displays.screen()),
                new EmbossingService(flags.embossing(), stateFolder));
        // Before any device is opened, so that a second daemon disturbs nothing.
        control = new ControlServer(platform.sockets());
    }

    public synchronized void start() throws IOException, InterruptedException {
        configure(firstConfiguration);
        displays.awaitOpened();
        Threads.start("admit-readers", this::admitScreenReaders);
        control.start(methods());
        running = true;
        LOG.info("{}", MESSAGES.get("ready", control.path()));
    }

    /** A screen reader asks for the size only once, so it waits for a display's answer. The start does not. */
    private void admitScreenReaders() {
        displays.awaitAnswer(READERS_PATIENCE);
        synchronized (this) {
            if (running) {
                screenReaders.start();
            }
        }
        screenReaders.rehearse();
    }

    public void reloadOrComplain() {
        try {
            reload();
        } catch (IOException e) {
            LOG.error("{}", Dot8Exception.describe(e));
        }
    }

    @Override
    public synchronized void close() throws IOException {
        running = false;
        try (control) {
            for (int i = features.size() - 1; i >= 0; i--) {
                try {
                    features.get(i).close();
                } catch (IOException e) {
                    LOG.warn("{}", Dot8Exception.describe(e));
                }
            }
        }
    }

    private synchronized void reload() throws IOException {
        if (running) {
            try {
                configure(readConfiguration(flags));
            } finally {
                codes.closeUnused();
            }
            LOG.info("{}", MESSAGES.own("reloaded"));
        }
    }

    private void configure(ConfigSection configuration) throws IOException {
        List<Feature.Change> changes = prepare(configuration);
        // A mistake is for whoever asked; what the features say as they change is for the log.
        inForce = Messages.speaking(Locale.getDefault(), () -> apply(changes));
    }

    /** A socket or port may turn out to be taken when other changes have been made, and then those are undone. */
    private List<Feature.Change> apply(List<Feature.Change> changes) throws IOException {
        try {
            for (Feature.Change change : changes) {
                change.apply();
            }
        } catch (IOException e) {
            restore();
            throw e;
        }
        return changes;
    }

    private void restore() {
        for (Feature.Change earlier : inForce) {
            try {
                earlier.apply();
            } catch (IOException e) {
                LOG.error("{}", Dot8Exception.describe(e));
            }
        }
    }

    /** Reads all of the configuration, and changes nothing yet. */
    private List<Feature.Change> prepare(ConfigSection configuration) throws IOException {
        if (!stateFolder(configuration, flags).equals(stateFolder)) {
            throw configuration.mistake("state-dir", MESSAGES.get("state.moved"));
        }
        var changes = new ArrayList<>(List.of(control.prepare(configuration)));
        for (Feature feature : features) {
            changes.add(feature.prepare(configuration));
        }
        configuration.refuseUnknownKeys();
        return changes;
    }

    private static ConfigSection readConfiguration(Flags flags) throws IOException {
        Optional<Path> file = flags.config().or(ConfigFile::find);
        return file.isPresent() ? ConfigFile.read(file.get()) : ConfigSection.empty();
    }

    private Path stateFolder(ConfigSection configuration, Flags flags) throws IOException {
        Optional<Path> configured = configuration.value("state-dir", Path::of);
        return flags.stateFolder().or(() -> configured).orElseGet(storage::stateFolder);
    }

    private Map<String, Method> methods() {
        var methods = new HashMap<String, Method>();
        features.forEach(feature -> methods.putAll(feature.methods()));
        methods.put("status", (params, caller) -> status(caller));
        methods.put("devices", (params, caller) -> devices(caller));
        methods.put("reload", (params, caller) -> reloadFor(caller));
        methods.replaceAll((name, method) -> (params, caller) -> {
            // Whoever calls right after the start expects a working display to be online.
            displays.awaitAnswer(CALLERS_PATIENCE);
            return method.call(params, caller);
        });
        return Map.copyOf(methods);
    }

    private JsonObject status(Caller caller) {
        var status = new JsonObject();
        status.addProperty("version", Daemon.class.getPackage().getImplementationVersion());
        status.addProperty("pid", ProcessHandle.current().pid());
        features.forEach(feature -> feature.report(status, caller));
        return status;
    }

    private JsonElement devices(Caller caller) {
        JsonObject devices = status(caller);
        devices.keySet().retainAll(Set.of("displays", "embossers", "receivers"));
        return devices;
    }

    private JsonElement reloadFor(Caller caller) throws IOException {
        if (!caller.isAdministrator()) {
            throw MESSAGES.failure("reload.denied");
        }
        reload();
        return new JsonPrimitive(true);
    }
}
