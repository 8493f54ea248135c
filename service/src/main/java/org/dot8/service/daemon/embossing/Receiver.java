package org.dot8.service.daemon.embossing;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.serial.SerialTransport;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.DeviceWatcher;
import org.dot8.core.device.Threads;
import org.dot8.core.device.Transport;
import org.dot8.core.link.Link;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that keeps a slave station on one port, through unplugging and replugging. */
final class Receiver implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Receiver.class);
    private static final Messages MESSAGES = Messages.of(Receiver.class);
    private static final long RETRY_SECONDS = 3;

    private final ReceiverConfig config;
    private final Link.Handler handler;
    private final Semaphore changes = new Semaphore(0);
    private final Devices devices = Platform.current().devices();
    private final DeviceWatcher watcher = devices.watcher(changes::release);
    private volatile @Nullable Transport port;
    private volatile @Nullable String problem;
    private volatile boolean closed;

    Receiver(ReceiverConfig config, Link.Handler handler) {
        this.config = config;
        this.handler = handler;
    }

    /** Listens from now on. Fails if another program holds the port, and waits for one that is merely missing. */
    void start() throws DeviceUnavailableException {
        try {
            open();
        } catch (IOException e) {
            if (e instanceof DeviceUnavailableException refusal
                    && refusal.reason() == DeviceUnavailableException.Reason.TAKEN) {
                throw refusal;
            }
            report(e);
        }
        Threads.start("receiver-" + config.embosser(), this::work);
    }

    /** Returns why nothing can be received. */
    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    private void work() {
        try (watcher) {
            while (!closed) {
                Transport opened = port;
                if (opened != null) {
                    listen(opened);
                }
                reopen();
            }
        } catch (IOException e) {
            report(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void listen(Transport opened) throws InterruptedException {
        try (opened) {
            Link.receive(opened, handler);
            report(DeviceUnavailableException.absent(config.port()));
        } catch (IOException e) {
            report(e);
        }
        port = null;
        // A port that opens but cannot be read must not keep a core busy.
        TimeUnit.MILLISECONDS.sleep(200);
    }

    private void reopen() throws InterruptedException {
        watcher.watch(devices.serialPorts().folders(config.port()));
        try {
            open();
        } catch (IOException e) {
            report(e);
            boolean absent = e instanceof DeviceUnavailableException refusal
                    && refusal.reason() == DeviceUnavailableException.Reason.ABSENT;
            // Nothing announces that a port has become free, or that its permissions have changed.
            if (changes.tryAcquire(absent ? Long.MAX_VALUE : RETRY_SECONDS, TimeUnit.SECONDS)) {
                changes.drainPermits();
            }
        }
    }

    private synchronized void open() throws IOException {
        if (!closed) {
            port = SerialTransport.open(devices.serialPorts(), config.port(), config.line());
            problem = null;
            LOG.info("{}", MESSAGES.get("receive.ready", config.embosser(), config.port()));
        }
    }

    private void report(IOException cause) {
        String sentence = Dot8Exception.describe(cause);
        if (!closed && !sentence.equals(problem)) {
            LOG.warn("{}", MESSAGES.get("receive.problem", config.embosser(), sentence));
        }
        problem = sentence;
    }

    @Override
    public synchronized void close() {
        closed = true;
        changes.release();
        Transport opened = port;
        if (opened != null) {
            opened.close();
        }
    }
}
