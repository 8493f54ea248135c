package org.dot8.service.control;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.dot8.core.device.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves one caller on threads of its own, so that a caller that stalls delays nobody else. */
final class ControlConnection implements Caller {
    static final int MAX_LINE = 1 << 20;
    private static final int MAX_WAITING_NOTIFICATIONS = 1024;
    private static final Logger LOG = LoggerFactory.getLogger(ControlConnection.class);

    private final ByteChannel channel;
    private final String user;
    private final JsonLines lines;
    private final ReentrantLock openLine = new ReentrantLock();
    private final List<Runnable> closeActions = new ArrayList<>();
    private final ExecutorService notifier = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_WAITING_NOTIFICATIONS),
            task -> Threads.unstarted("control-notifier", task),
            (task, executor) -> disconnect());

    ControlConnection(ByteChannel channel, String user) {
        this.channel = channel;
        this.user = user;
        this.lines = new JsonLines(channel, MAX_LINE);
    }

    @Override
    public String user() {
        return user;
    }

    @Override
    public void send(String method, JsonObject params) {
        notifier.execute(() -> write(JsonLines.request(method, params) + "\n"));
    }

    @Override
    public void onClose(Runnable action) {
        closeActions.add(action);
    }

    /** Answers requests until the connection ends. */
    void serve(JsonRpc rpc) {
        try {
            for (byte[] line = lines.read(); line != null; line = lines.read()) {
                rpc.answer(line, this, this::write);
            }
        } catch (RpcException e) {
            refuse(e);
        } catch (IOException e) {
            LOG.debug("A control connection broke: {}", e.toString());
        } finally {
            disconnect();
            notifier.shutdownNow();
            closeActions.forEach(Runnable::run);
        }
    }

    void refuse(IOException reason) {
        write(JsonRpc.refusal(reason) + "\n");
        disconnect();
    }

    void disconnect() {
        try {
            channel.close();
        } catch (IOException e) {
            LOG.debug("Closing a control connection failed: {}", e.toString());
        }
    }

    /** A notification must not get between the pieces of a line. */
    private void write(String piece) {
        if (!openLine.isHeldByCurrentThread()) {
            openLine.lock();
        }
        try {
            lines.write(piece);
        } catch (IOException gone) {
            disconnect();
        } finally {
            if (piece.endsWith("\n")) {
                openLine.unlock();
            }
        }
    }
}
