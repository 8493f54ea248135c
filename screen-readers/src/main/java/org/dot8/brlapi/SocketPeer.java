package org.dot8.brlapi;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import org.dot8.brlapi.protocol.Packet;
import org.dot8.brlapi.protocol.Peer;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A client's socket, which is never waited for: what it cannot take yet is queued, up to a limit. */
final class SocketPeer implements Peer {
    static final int MAX_UNSENT_BYTES = 128 * 1024;

    private static final Logger LOG = LoggerFactory.getLogger(SocketPeer.class);
    private static final Messages MESSAGES = Messages.of(SocketPeer.class);

    private final SocketChannel channel;
    private final SelectionKey key;
    private final String name;
    private final Complaints complaints;
    private final Queue<Packet> unsent = new ArrayDeque<>();
    private ByteBuffer sending = ByteBuffer.allocate(0);
    private int unsentBytes;
    private volatile boolean away;

    SocketPeer(SocketChannel channel, SelectionKey key, String name, Complaints complaints) {
        this.channel = channel;
        this.key = key;
        this.name = name;
        this.complaints = complaints;
    }

    @Override
    public boolean isAway() {
        return away;
    }

    void setAway(boolean now) {
        away = now;
    }

    boolean isOpen() {
        return channel.isOpen();
    }

    /** Reads what has arrived, and hangs up at the end of the stream. */
    ByteBuffer read(ByteBuffer buffer) {
        buffer.clear();
        try {
            if (channel.read(buffer) < 0) {
                hangUp();
            }
        } catch (IOException reset) {
            hangUp();
        }
        return buffer.flip();
    }

    @Override
    public String user() {
        return name;
    }

    @Override
    public void send(Packet packet) {
        if (!isOpen()) {
            return;
        }
        // Or one client that floods a parameter would fill the queues of all who watch it.
        for (Iterator<Packet> queued = unsent.iterator(); packet.isUpdate() && queued.hasNext(); ) {
            Packet older = queued.next();
            if (packet.replaces(older)) {
                queued.remove();
                unsentBytes -= older.size();
            }
        }
        unsent.add(packet);
        unsentBytes += packet.size();
        if (unsentBytes > MAX_UNSENT_BYTES) {
            complaints.log(MESSAGES.get("client.deaf", name, MAX_UNSENT_BYTES / 1024));
            hangUp();
        } else if (!sending.hasRemaining()) {
            flush();
        }
    }

    void flush() {
        try {
            channel.write(sending);
            while (!sending.hasRemaining() && !unsent.isEmpty()) {
                sending = unsent.remove().encode();
                unsentBytes -= sending.remaining();
                channel.write(sending);
            }
            int interest = SelectionKey.OP_READ | (sending.hasRemaining() ? SelectionKey.OP_WRITE : 0);
            if (key.interestOps() != interest) {
                key.interestOps(interest).selector().wakeup();
            }
        } catch (IOException gone) {
            hangUp();
        }
    }

    @Override
    public void hangUp() {
        try {
            channel.close();
        } catch (IOException e) {
            LOG.debug("Closing a BrlAPI connection failed: {}", e.toString());
        }
        key.selector().wakeup();
    }

    @Override
    public void refused(boolean wrongKey) {
        complaints.log(MESSAGES.get(wrongKey ? "refused.key" : "refused.stranger", name));
    }
}
