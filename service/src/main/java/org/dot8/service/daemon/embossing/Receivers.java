package org.dot8.service.daemon.embossing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dot8.core.embosser.PrintJob;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.config.UsageException;
import org.dot8.text.TextInput;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The serial lines on which the daemon takes jobs, and the way from a message to the spool (docs/link.md). */
final class Receivers implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Receivers.class);
    private static final Messages MESSAGES = Messages.of(Receivers.class);

    /** Text is laid out in the daemon's own memory. */
    private static final int LONGEST_TEXT = 1 << 20;

    private final List<String> flags;
    private final Workshop workshop;
    private final Map<ReceiverConfig, Receiver> running = new LinkedHashMap<>();

    /** The lines of the command line, if there are any, replace those of the configuration. */
    Receivers(List<String> flags, Workshop workshop) {
        this.flags = List.copyOf(flags);
        this.workshop = workshop;
    }

    List<ReceiverConfig> read(ConfigSection configuration, List<EmbosserConfig> embossers) throws Dot8Exception {
        Set<Path> ports = new HashSet<>();
        if (flags.isEmpty()) {
            return configuration.values("receive", text -> parse(text, embossers, ports));
        }
        configuration.values("receive", ReceiverConfig::parse);
        var lines = new ArrayList<ReceiverConfig>();
        try {
            for (String flag : flags) {
                lines.add(parse(flag, embossers, ports));
            }
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
        return lines;
    }

    private static ReceiverConfig parse(String text, List<EmbosserConfig> embossers, Set<Path> usedPorts)
            throws Dot8Exception {
        ReceiverConfig line = ReceiverConfig.parse(text);
        EmbosserConfig.choose(embossers, line.embosser());
        if (!usedPorts.add(line.port())) {
            throw MESSAGES.failure("receive.twice", line.port());
        }
        return line;
    }

    /** Listens on these lines alone. One whose settings are unchanged goes on undisturbed. */
    synchronized void listenOn(List<ReceiverConfig> lines) throws IOException {
        closeAllBut(lines);
        for (ReceiverConfig line : lines) {
            if (!running.containsKey(line)) {
                var receiver = new Receiver(line, (text, transparent) -> spool(line, text, transparent));
                receiver.start();
                running.put(line, receiver);
            }
        }
    }

    private void spool(ReceiverConfig line, byte[] message, boolean transparent) throws IOException {
        EmbosserConfig embosser = workshop.embosser(line.embosser());
        // No user's name has a colon, so only an administrator sees these jobs.
        String owner = "serial:" + line.port().getFileName();
        if (transparent && PrintJob.isStoredForm(message)) {
            workshop.submit(embosser, owner, PrintJob.read(message));
            return;
        }
        if (message.length > LONGEST_TEXT) {
            throw MESSAGES.failure("receive.long", LONGEST_TEXT >> 20);
        }
        TextJob job = TextJob.layOut(
                TextInput.decode(message, line.encoding()), embosser.profile(), TextJob.Settings.DEFAULT);
        long id = workshop.submit(embosser, owner, job.pages()).id();
        if (job.warning().isPresent()) {
            // The warning itself quotes the text, which the log must not hold.
            LOG.warn("{}", MESSAGES.get("receive.unknown", id));
        }
    }

    synchronized void report(JsonObject status) {
        var receivers = new JsonArray();
        running.forEach((line, receiver) -> {
            var entry = new JsonObject();
            entry.addProperty("embosser", line.embosser());
            entry.addProperty("port", line.port().toString());
            receiver.problem().ifPresent(problem -> entry.addProperty("problem", problem));
            receivers.add(entry);
        });
        status.add("receivers", receivers);
    }

    @Override
    public synchronized void close() {
        closeAllBut(List.of());
    }

    private void closeAllBut(List<ReceiverConfig> kept) {
        running.forEach((line, receiver) -> {
            if (!kept.contains(line)) {
                receiver.close();
            }
        });
        running.keySet().retainAll(kept);
    }
}
