package org.dot8.core.device;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls back, on a thread of its own, when entries come or go in some folders. It waits on inotify. */
public final class FolderWatcher implements DeviceWatcher {
    private static final Logger LOG = LoggerFactory.getLogger(FolderWatcher.class);
    private static final Messages MESSAGES = Messages.of(FolderWatcher.class);

    private final Runnable onChange;
    private final WatchEvent.Kind<?>[] kinds;
    private Set<WatchKey> keys = Set.of();
    private @Nullable WatchService service;

    public FolderWatcher(Runnable onChange) {
        this(onChange, ENTRY_CREATE, ENTRY_DELETE);
    }

    public FolderWatcher(Runnable onChange, WatchEvent.Kind<?>... kinds) {
        this.onChange = onChange;
        this.kinds = kinds.clone();
    }

    /**
     * Replaces the folders. For one that does not exist, such as {@code /dev/serial/by-id} while nothing is plugged in,
     * its nearest ancestor is watched; so call this again after each change.
     */
    @Override
    public synchronized void watch(Collection<Path> folders) {
        var wanted = new HashSet<WatchKey>();
        for (Path folder : folders) {
            try {
                wanted.add(register(folder.toAbsolutePath()));
            } catch (IOException e) {
                LOG.warn("{}", MESSAGES.get("watch.failed", folder, Dot8Exception.describe(e)));
            }
        }
        keys.stream().filter(key -> !wanted.contains(key)).forEach(WatchKey::cancel);
        keys = wanted;
    }

    @Override
    public synchronized void close() throws IOException {
        if (service != null) {
            service.close();
        }
    }

    private WatchKey register(Path folder) throws IOException {
        try {
            return folder.register(service(), kinds);
        } catch (NoSuchFileException e) {
            Path parent = folder.getParent();
            if (parent == null) {
                throw e;
            }
            WatchKey ancestor = register(parent);
            return Files.isDirectory(folder) ? register(folder) : ancestor;
        }
    }

    private WatchService service() throws IOException {
        if (service == null) {
            WatchService started = FileSystems.getDefault().newWatchService();
            Threads.start("folder-watcher", () -> deliver(started));
            service = started;
        }
        return service;
    }

    private void deliver(WatchService from) {
        try {
            while (true) {
                WatchKey key = from.take();
                key.pollEvents();
                key.reset();
                onChange.run();
            }
        } catch (ClosedWatchServiceException | InterruptedException closed) {
            LOG.debug("No longer watching for devices");
        }
    }
}
