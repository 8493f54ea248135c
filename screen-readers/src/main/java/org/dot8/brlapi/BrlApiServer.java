package org.dot8.brlapi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.dot8.brlapi.protocol.Admission;
import org.dot8.brlapi.protocol.Connection;
import org.dot8.brlapi.protocol.Device;
import org.dot8.brlapi.protocol.Draft;
import org.dot8.brlapi.protocol.Hub;
import org.dot8.core.device.Threads;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.display.Origin;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Serves all the clients on one thread that never blocks on any of them; each gets one read a round. The protocol's
 * state is under one lock, so a key goes from the display's thread straight to the client's socket.
 */
public final class BrlApiServer implements Screen.Layer, Closeable {
    public static final int MAX_HANDSHAKES = 32;

    private static final Logger LOG = LoggerFactory.getLogger(BrlApiServer.class);
    private static final Messages MESSAGES = Messages.of(BrlApiServer.class);

    private record Link(SocketPeer peer, Connection connection, Admission admission) {}

    /** Fair, or a client that floods would keep the serving thread in it and the keys out. */
    private final Lock lock = new ReentrantLock(true);

    private final Screen screen;
    private final Complaints complaints;
    private final Hub hub;
    private final Presenter presenter;
    private final Selector selector = Selector.open();
    private final ByteBuffer input = ByteBuffer.allocateDirect(4096);
    private final List<Link> oldestFirst = new ArrayList<>();

    /** Its thread starts with the first line for a code that is no table. */
    private final ExecutorService translator =
            Executors.newSingleThreadExecutor(work -> Threads.unstarted("brlapi-translator", work));

    private boolean translating;

    public BrlApiServer(Screen screen, Complaints complaints) throws IOException {
        this.screen = screen;
        this.complaints = complaints;
        this.hub = new Hub(screen.code().table());
        this.presenter = new Presenter(screen, this);
    }

    public void start() {
        screen.add(this);
        displaysChanged();
        codeChanged();
        Threads.start("brlapi", this::serve);
    }

    public void change(Consumer<Hub> change) {
        lock.lock();
        try {
            change.accept(hub);
            selector.wakeup();
        } finally {
            lock.unlock();
        }
    }

    /** A client whose user has left the machine must not cover the next one's login, nor get her keys. */
    public synchronized void checkWhoIsAway() {
        var links = new ArrayList<Link>();
        change(hub -> links.addAll(oldestFirst));
        links.forEach(link -> link.peer().setAway(link.admission().isAway().getAsBoolean()));
        selector.wakeup();
    }

    public int clientCount() {
        lock.lock();
        try {
            return hub.clientCount();
        } finally {
            lock.unlock();
        }
    }

    public void adopt(SocketChannel channel, String name, Admission admission) throws IOException {
        lock.lock();
        try {
            if (!selector.isOpen()) {
                channel.close();
                return;
            }
            makeRoomForAHandshake();
            SelectionKey key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            var peer = new SocketPeer(channel, key, name, complaints);
            var link = new Link(peer, new Connection(hub, peer, admission), admission);
            key.attach(link);
            oldestFirst.add(link);
            selector.wakeup();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public boolean perform(Command command, Origin origin) {
        lock.lock();
        try {
            boolean taken = hub.press(command);
            // A pan may have moved the window over a line that is wider than the display, and any key may end the
            // wait for a client that has gone.
            if (command instanceof Command.Move || !taken) {
                selector.wakeup();
            }
            return taken;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void displaysChanged() {
        lock.lock();
        try {
            List<Online> online = screen.online();
            if (online.isEmpty()) {
                hub.deviceBecame(Device.absent(screen.size()));
            } else {
                Online first = online.get(0);
                hub.deviceBecame(new Device(
                        first.port().driver(), first.model(), first.port().address(), screen.size()));
            }
            selector.wakeup();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void codeChanged() {
        change(hub -> hub.use(screen.code().current(), screen.code().table()));
    }

    @Override
    public void close() throws IOException {
        lock.lock();
        try {
            screen.remove(this);
            oldestFirst.forEach(link -> link.peer().hangUp());
            selector.close();
            translator.shutdown();
        } finally {
            lock.unlock();
        }
    }

    /** Connections that say nothing must not keep others out, so the oldest gives way, strangers first. */
    private void makeRoomForAHandshake() {
        List<Link> waiting = oldestFirst.stream()
                .filter(link -> link.peer().isOpen() && link.connection().isShakingHands())
                .sorted(Comparator.comparing(link -> link.admission().trusted()))
                .toList();
        if (waiting.size() >= MAX_HANDSHAKES) {
            waiting.get(0).peer().hangUp();
        }
    }

    private void serve() {
        try {
            while (true) {
                selector.select(settle());
                for (SelectionKey key : selector.selectedKeys()) {
                    attend(key);
                }
                selector.selectedKeys().clear();
            }
        } catch (IOException | ClosedSelectorException e) {
            LOG.debug("No longer serving BrlAPI: {}", e.toString());
        }
    }

    private void attend(SelectionKey key) {
        lock.lock();
        try {
            if (!key.isValid() || !(key.attachment() instanceof Link link)) {
                return;
            }
            try {
                if (key.isWritable()) {
                    link.peer().flush();
                }
                link.connection().receive(link.peer().read(input));
            } catch (RuntimeException e) {
                complaints.log(MESSAGES.get("client.crashed", e.getClass().getName()));
                LOG.trace("Cause:", e);
                link.peer().hangUp();
            }
        } finally {
            lock.unlock();
        }
    }

    /** One draft at a time, so that a flood of writes skips lines instead of falling behind. */
    private void translate(Draft draft) {
        translating = true;
        translator.execute(() -> {
            Runnable handIn = draft.translate();
            change(changed -> {
                translating = false;
                handIn.run();
            });
        });
    }

    /** Forgets the clients that have gone and shows the newest picture. Returns how long the thread may sleep. */
    private long settle() {
        lock.lock();
        try {
            for (int i = oldestFirst.size() - 1; i >= 0; i--) {
                if (!oldestFirst.get(i).peer().isOpen()) {
                    oldestFirst.remove(i).connection().end();
                }
            }
            if (!translating && selector.isOpen()) {
                hub.nextDraft().ifPresent(this::translate);
            }
            return presenter.present(
                    hub.picture(), hub.cursorStyle(), TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
        } finally {
            lock.unlock();
        }
    }
}
