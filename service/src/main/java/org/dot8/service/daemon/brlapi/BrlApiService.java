package org.dot8.service.daemon.brlapi;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dot8.brlapi.Address;
import org.dot8.brlapi.BrlApiServer;
import org.dot8.brlapi.Complaints;
import org.dot8.brlapi.Door;
import org.dot8.brlapi.Doorman;
import org.dot8.brlapi.Doors;
import org.dot8.brlapi.Listener;
import org.dot8.brlapi.protocol.Admission;
import org.dot8.core.display.Screen;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The daemon's door for screen readers: it listens where the settings say, and decides who gets in. */
public final class BrlApiService implements Feature {
    private static final Logger LOG = LoggerFactory.getLogger(BrlApiService.class);

    private final BrlApiFlags flags;
    private final Doors doors;
    private final Complaints complaints = new Complaints();
    private final BrlApiServer server;
    private final Doors.TerminalWatch terminals;
    private final Map<Address, Listener> listeners = new LinkedHashMap<>();
    private volatile Doorman doorman = new Doorman(List.of());
    private boolean started;

    public BrlApiService(BrlApiFlags flags, Doors doors, Screen screen) throws IOException {
        this.flags = flags;
        this.doors = doors;
        server = new BrlApiServer(screen, complaints);
        terminals = doors.watchTerminals(now -> {
            server.checkWhoIsAway();
            server.change(hub -> hub.follow(now));
        });
    }

    @Override
    public Change prepare(ConfigSection configuration) throws IOException {
        BrlApiSettings settings = BrlApiSettings.read(configuration, flags, doors);
        return () -> {
            listenOn(settings);
            doorman = settings.doorman();
            server.change(hub -> hub.use(settings.cursor()));
            terminals.follow(settings.followsTerminal() && !settings.addresses().isEmpty());
        };
    }

    /** Lets clients in. They ask for the display's size only once, so the displays should have answered by now. */
    public synchronized void start() {
        started = true;
        server.start();
        listeners.values().forEach(listener -> listener.acceptFor(this::receive));
    }

    public void rehearse() {
        if (isListening()) {
            doors.rehearseKeys();
        }
    }

    private synchronized boolean isListening() {
        return !listeners.isEmpty();
    }

    @Override
    public synchronized void report(JsonObject status, Caller caller) {
        var addresses = new JsonArray();
        listeners.keySet().forEach(address -> addresses.add(address.toString()));
        var report = new JsonObject();
        report.add("listen", addresses);
        report.addProperty("clients", server.clientCount());
        status.add("brlapi", report);
    }

    @Override
    public synchronized void close() throws IOException {
        try (server;
                terminals) {
            keepOnly(List.of());
        }
    }

    /** Opens the new addresses before it closes the old. Clients that are connected stay. */
    private synchronized void listenOn(BrlApiSettings settings) throws IOException {
        List<Address> before = List.copyOf(listeners.keySet());
        try {
            for (Address address : settings.addresses()) {
                if (!listeners.containsKey(address)) {
                    listeners.put(address, Listener.bind(address, doors));
                }
            }
        } catch (IOException e) {
            keepOnly(before);
            if (settings.named() || e instanceof Door.Taken) {
                throw e;
            }
            // A user who cannot write the standard folder can still show text and print.
            LOG.warn("{}", Dot8Exception.describe(e));
            return;
        }
        keepOnly(settings.addresses());
        if (started) {
            listeners.values().forEach(listener -> listener.acceptFor(this::receive));
        }
    }

    private void keepOnly(List<Address> wanted) throws IOException {
        for (Map.Entry<Address, Listener> entry : Map.copyOf(listeners).entrySet()) {
            if (!wanted.contains(entry.getKey())) {
                listeners.remove(entry.getKey());
                entry.getValue().close();
            }
        }
    }

    private void receive(SocketChannel channel, Door.Visitor visitor) throws IOException {
        Admission admission = doorman.admit(visitor);
        terminals.report();
        server.adopt(channel, visitor.name(), admission);
        // The user may have left in between.
        server.checkWhoIsAway();
    }
}
