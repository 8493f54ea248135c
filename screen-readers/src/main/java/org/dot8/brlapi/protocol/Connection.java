package org.dot8.brlapi.protocol;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Takes one client through the handshake, and hands its packets to a {@link Client} from then on. */
public final class Connection {
    static final int VERSION = 8;

    private static final int NO_KEY_NEEDED = 'N';
    private static final int KEY_NEEDED = 'K';
    private static final int KEY_ATTEMPTS = 3;

    private enum State {
        AWAITING_VERSION,
        AWAITING_KEY,
        OPEN,
        ENDED
    }

    private final Hub hub;
    private final Peer peer;
    private final Admission admission;
    private final PacketDecoder decoder = new PacketDecoder();
    private State state = State.AWAITING_VERSION;
    private int wrongKeys;
    private @Nullable Client client;

    /** Begins the handshake, in which the server speaks first. */
    public Connection(Hub hub, Peer peer, Admission admission) {
        this.hub = hub;
        this.peer = peer;
        this.admission = admission;
        peer.send(Packet.of(Packet.VERSION, VERSION));
    }

    public boolean isShakingHands() {
        return state == State.AWAITING_VERSION || state == State.AWAITING_KEY;
    }

    /** Takes any piece of the client's stream. */
    public void receive(ByteBuffer input) {
        try {
            while (state != State.ENDED) {
                Packet packet = decoder.next(input);
                if (packet == null) {
                    return;
                }
                if (client != null) {
                    client.receive(packet);
                } else {
                    shakeHands(packet);
                }
            }
        } catch (Refusal fatal) {
            peer.send(fatal.fault().error());
            hangUp();
        }
    }

    /** Gives up all that the client held. */
    public void end() {
        // The library closes without a word when it cannot read the key file.
        if (state == State.AWAITING_KEY && wrongKeys == 0) {
            peer.refused(false);
        }
        state = State.ENDED;
        if (client != null) {
            hub.leave(client);
            client = null;
        }
    }

    private void shakeHands(Packet packet) throws Refusal {
        int expected = state == State.AWAITING_VERSION ? Packet.VERSION : Packet.AUTH;
        Refusal.unless(packet.type() == expected && packet.payload().length >= Integer.BYTES, Fault.PROTOCOL_VERSION);
        var fields = new Fields(packet.payload());
        if (state == State.AWAITING_VERSION) {
            Refusal.unless(Integer.compareUnsigned(fields.int32(), VERSION) >= 0, Fault.PROTOCOL_VERSION);
            offerEntry();
        } else if (fields.int32() == KEY_NEEDED && admission.opensWith(fields.rest())) {
            open();
            peer.send(Packet.ACK);
        } else {
            peer.refused(true);
            Refusal.unless(++wrongKeys < KEY_ATTEMPTS, Fault.AUTHENTICATION);
            peer.send(Fault.AUTHENTICATION.error());
        }
    }

    private void offerEntry() throws Refusal {
        if (admission.trusted()) {
            open();
            peer.send(Packet.of(Packet.AUTH, NO_KEY_NEEDED));
        } else if (admission.keys().isEmpty()) {
            peer.refused(false);
            peer.send(Packet.of(Packet.AUTH));
            hangUp();
        } else {
            state = State.AWAITING_KEY;
            peer.send(Packet.of(Packet.AUTH, KEY_NEEDED));
        }
    }

    private void open() throws Refusal {
        client = hub.join(peer);
        state = State.OPEN;
    }

    private void hangUp() {
        end();
        peer.hangUp();
    }
}
