package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.brlapi.protocol.KeyCodes.Code;
import org.dot8.core.display.DisplaySize;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;

/** The state of a client that has been let in, and the answers to its requests. */
final class Client {
    private static final int MAX_PATH = 32;
    private static final int DEFAULT_PRIORITY = 50;

    /** The Python binding's buffer holds no more. */
    private static final int LONGEST_NAME = 20;

    final Subscriptions subscriptions = new Subscriptions();
    boolean retainsDots = true;

    private final Hub hub;
    private final Peer peer;
    private final ClientText text = new ClientText();
    private int priority = DEFAULT_PRIORITY;
    private @Nullable Tty tty;

    /** The library asks for the size once and keeps it, so a write is never refused for a size that once was true. */
    private int mostCells;

    private @Nullable DisplaySize toldSize;

    Client(Hub hub, Peer peer) {
        this.hub = hub;
        this.peer = peer;
    }

    Optional<Tty> tty() {
        return Optional.ofNullable(tty);
    }

    String user() {
        return peer.user();
    }

    int priority() {
        return priority;
    }

    void setPriority(int newPriority) {
        priority = newPriority;
        if (tty != null) {
            hub.arbiter.seat(this, tty.path, priority);
        }
    }

    boolean wantsDisplay() {
        return tty != null && tty.hasOutput && priority != 0 && !peer.isAway();
    }

    boolean accepts(long key) {
        return tty != null && tty.keys.accepts(key) && !peer.isAway();
    }

    void sendKey(long key) {
        peer.send(Packet.of(Packet.KEY, (int) (key >>> 32), (int) key));
    }

    void send(Packet packet) {
        peer.send(packet);
    }

    void sizeBecame(DisplaySize size) {
        mostCells = Math.max(mostCells, size.cells());
    }

    /** Orca asks for the width only as it connects, and is the one client known to come back. Its keys tell it. */
    void reconnectIfOrcaOn(DisplaySize display) {
        boolean isOrca = accepts(Code.FREEZE.key) && accepts(Code.TOP_LEFT.key) && !accepts(Code.TOP.key);
        if (tty != null && isOrca && tty.canvas.size().columns() < display.columns()) {
            hub.left.put(user(), tty);
            peer.hangUp();
        }
    }

    void receive(Packet packet) {
        var fields = new Fields(packet.payload());
        try {
            switch (packet.type()) {
                case Packet.WRITE -> write(inTtyMode(), fields);
                case Packet.SET_FOCUS -> hub.arbiter.focus(inTtyMode().path, fields.int32());
                case Packet.RAW_DATA -> throw new Refusal(Fault.ILLEGAL_INSTRUCTION);
                default -> peer.send(answer(packet, fields));
            }
        } catch (Refusal refusal) {
            boolean expectsAnswer = packet.type() != Packet.WRITE
                    && packet.type() != Packet.SET_FOCUS
                    && packet.type() != Packet.RAW_DATA;
            peer.send(expectsAnswer ? refusal.fault().error() : refusal.fault().exception(packet));
        }
    }

    void leaveTtyMode() {
        if (tty != null) {
            hub.arbiter.unseat(this, tty.path);
            tty = null;
        }
    }

    private Packet answer(Packet request, Fields fields) throws Refusal {
        Device device = hub.device();
        return switch (request.type()) {
            case Packet.DRIVER_NAME -> name(request, fields, device.isOnline() ? device.driverName() : "NoBraille");
            case Packet.MODEL -> name(request, fields, device.model());
            case Packet.DISPLAY_SIZE -> tellSize(fields, device.size());
            case Packet.ENTER_TTY -> enterTtyMode(fields);
            case Packet.LEAVE_TTY -> {
                inTtyMode();
                leaveTtyMode();
                yield Packet.ACK;
            }
            case Packet.IGNORE_KEYS, Packet.ACCEPT_KEYS -> {
                inTtyMode().keys.change(fields, request.type() == Packet.ACCEPT_KEYS);
                yield Packet.ACK;
            }
            case Packet.PARAMETER_REQUEST -> hub.parameters.request(this, fields);
            case Packet.PARAMETER_VALUE -> hub.parameters.set(this, fields);
            case Packet.SYNCHRONIZE -> Packet.ACK;
            case Packet.ENTER_RAW, Packet.SUSPEND -> Fault.NOT_SUPPORTED.error();
            case Packet.LEAVE_RAW, Packet.RESUME -> Fault.ILLEGAL_INSTRUCTION.error();
            default -> Fault.UNKNOWN_INSTRUCTION.exception(request);
        };
    }

    private static Packet name(Packet request, Fields fields, String name) throws Refusal {
        fields.end();
        String fitted = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        return new Packet(request.type(), (fitted + '\0').getBytes(US_ASCII));
    }

    private Packet tellSize(Fields fields, DisplaySize size) throws Refusal {
        fields.end();
        toldSize = size;
        if (tty != null) {
            tty.canvas.resize(size);
            tty.stale = true;
        }
        return Packet.of(Packet.DISPLAY_SIZE, size.columns(), size.rows());
    }

    private Packet enterTtyMode(Fields fields) throws Refusal {
        var path = new ArrayList<Integer>();
        for (long left = Integer.toUnsignedLong(fields.int32()); left > 0; left--) {
            path.add(fields.int32());
        }
        String driver = new String(fields.name(), US_ASCII);
        fields.end();
        Refusal.unless(path.size() <= MAX_PATH, Fault.INVALID_PARAMETER);
        // Naming the driver asks for its own key codes in place of commands.
        Refusal.unless(
                driver.isEmpty(),
                driver.equals(hub.device().driverName()) ? Fault.NOT_SUPPORTED : Fault.INVALID_PARAMETER);
        if (tty != null) {
            throw new Refusal(tty.path.equals(path) ? Fault.ILLEGAL_INSTRUCTION : Fault.INVALID_PARAMETER);
        }
        tty = new Tty(List.copyOf(path), toldSize == null ? hub.device().size() : toldSize, this::cellsChanged);
        Tty earlier = hub.left.get(user());
        if (earlier != null && earlier.path.equals(path)) {
            tty.keys = earlier.keys;
            hub.left.remove(user());
        }
        hub.arbiter.seat(this, tty.path, priority);
        return Packet.ACK;
    }

    private void write(Tty into, Fields fields) throws Refusal {
        int flags = fields.int32();
        if (flags == 0) {
            fields.end();
            into.hasOutput = false;
            return;
        }
        int believed = into.canvas.size().cells();
        Write write = Write.decode(flags, fields, believed, mostCells, text);
        if (write.start() + write.length() > believed && hub.device().size().cells() > believed) {
            // It has learnt of a larger display from a parameter.
            into.canvas.resize(hub.device().size());
        }
        into.canvas.apply(write);
        into.hasOutput = true;
        into.stale = true;
        if (hub.code() instanceof BrailleTable) {
            cellsChanged();
        }
    }

    private void cellsChanged() {
        hub.parameters.announce(Parameter.RENDERED_CELLS, this);
    }

    private Tty inTtyMode() throws Refusal {
        if (tty == null) {
            throw new Refusal(Fault.ILLEGAL_INSTRUCTION);
        }
        return tty;
    }
}
