package org.dot8.service.daemon.embossing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dot8.adapters.embosser.Embossers;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.spool.JobStatus;
import org.dot8.core.spool.Spool;
import org.dot8.core.spool.TryLaterException;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.Caller;
import org.dot8.service.control.records.Owner;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;

/** The daemon's embossers and their spool. A daemon that has never had an embosser keeps no spool. */
final class Workshop implements Closeable {
    private static final Messages MESSAGES = Messages.of(Workshop.class);
    /** A quarter of a queue, so that one user cannot shut the others out. */
    private static final int MAX_UNFINISHED_OF_A_USER = 1000;

    private final Path folder;
    private Map<String, Embosser> devices = Map.of();
    private volatile List<EmbosserConfig> embossers = List.of();
    private volatile @Nullable Spool spool;

    Workshop(Path folder) {
        this.folder = folder;
    }

    /** Puts a set of embossers to work. One whose name and device are unchanged goes on undisturbed. */
    synchronized void equip(List<EmbosserConfig> wanted) throws IOException {
        var next = new HashMap<String, Embosser>();
        for (EmbosserConfig config : wanted) {
            Embosser old = devices.get(config.name());
            next.put(
                    config.name(),
                    old != null && isInUse(config)
                            ? old
                            : Embossers.of(config.spec(), Platform.current().devices()));
        }
        if (spool != null) {
            spool.replaceEmbossers(next);
        } else if (!next.isEmpty()) {
            spool = Spool.open(Platform.current().storage(), folder, next);
        }
        devices = next;
        embossers = wanted;
    }

    private boolean isInUse(EmbosserConfig config) {
        return embossers.stream()
                .anyMatch(old -> old.name().equals(config.name()) && old.spec().equals(config.spec()));
    }

    List<EmbosserConfig> embossers() {
        return embossers;
    }

    /** Returns the embosser of a name; for no name, the default one. */
    EmbosserConfig embosser(@Nullable String name) throws IOException {
        return EmbosserConfig.choose(embossers, name);
    }

    Optional<Spool> spool() {
        return Optional.ofNullable(spool);
    }

    /** Checks and queues a job for an embosser that {@link #embosser} gave. It is on the disk when this returns. */
    synchronized JobStatus submit(EmbosserConfig embosser, String owner, PrintJob job) throws IOException {
        String user = Owner.parse(owner).agent();
        long unfinished = spool().orElseThrow().jobs().stream()
                .filter(other -> other.embosser().equals(embosser.name())
                        && !other.state().isFinished())
                .filter(other -> Owner.parse(other.owner()).agent().equals(user))
                .count();
        if (unfinished >= MAX_UNFINISHED_OF_A_USER) {
            throw new TryLaterException(MESSAGES.get("queue.share", MAX_UNFINISHED_OF_A_USER, embosser.name()));
        }
        return spool().orElseThrow().submit(embosser.name(), owner, job);
    }

    List<JobStatus> jobsOf(Caller caller) {
        return spool().map(Spool::jobs).orElse(List.of()).stream()
                .filter(job -> isVisible(job, caller))
                .toList();
    }

    static boolean isVisible(JobStatus job, Caller caller) {
        return caller.isAdministrator() || Owner.parse(job.owner()).includes(caller.user());
    }

    @Override
    public synchronized void close() throws IOException {
        if (spool != null) {
            spool.close();
        }
    }
}
