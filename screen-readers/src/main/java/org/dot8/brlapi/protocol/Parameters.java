package org.dot8.brlapi.protocol;

import java.nio.ByteBuffer;
import java.util.List;
import org.dot8.brlapi.protocol.Subscriptions.Subscription;
import org.jspecify.annotations.Nullable;

/** The packets that get, set and watch parameters. */
final class Parameters {
    private static final int GLOBAL = 0x01;
    private static final int SELF = 0x02;
    private static final int GET = 0x100;
    private static final int SUBSCRIBE = 0x200;
    private static final int UNSUBSCRIBE = 0x400;

    private final ParameterValues values;
    private final List<Client> clients;

    Parameters(ParameterValues values, List<Client> clients) {
        this.values = values;
        this.clients = clients;
    }

    Packet request(Client client, Fields fields) throws Refusal {
        int flags = fields.int32();
        int number = fields.int32();
        long subparameter = fields.int64();
        fields.end();
        Parameter parameter = Parameter.numbered(number);
        checkScope(parameter, flags);
        var subscription = new Subscription(parameter, subparameter, (flags & SELF) != 0);
        switch (flags & (SUBSCRIBE | UNSUBSCRIBE)) {
            case 0 -> {}
            case SUBSCRIBE -> client.subscriptions.add(subscription);
            case UNSUBSCRIBE -> client.subscriptions.remove(subscription);
            default -> throw new Refusal(Fault.INVALID_PARAMETER);
        }
        return (flags & GET) == 0 ? Packet.ACK : packet(Packet.PARAMETER_VALUE, parameter, subparameter, client);
    }

    Packet set(Client client, Fields fields) throws Refusal {
        int flags = fields.int32();
        int number = fields.int32();
        fields.int64();
        Parameter parameter = Parameter.numbered(number);
        Refusal.unless(parameter.writableBytes() != 0, Fault.READ_ONLY);
        checkScope(parameter, flags);
        byte[] value = fields.rest();
        Refusal.unless(
                parameter.writableBytes() < 0 || parameter.writableBytes() == value.length, Fault.INVALID_PARAMETER);
        values.set(parameter, value, client);
        announce(parameter, client);
        return Packet.ACK;
    }

    /** Tells the subscribers of a change, which a client or else the server has made. */
    void announce(Parameter parameter, @Nullable Client author) {
        for (Client client : parameter.isGlobal() || author == null ? clients : List.of(author)) {
            boolean anothersClipboard = parameter == Parameter.CLIPBOARD_CONTENT
                    && author != null
                    && !author.user().equals(client.user());
            if (!anothersClipboard && client.subscriptions.wants(parameter, client.equals(author))) {
                client.send(packet(Packet.PARAMETER_UPDATE, parameter, 0, client));
            }
        }
    }

    void left(Client client) {
        if (clients.stream().noneMatch(other -> other.user().equals(client.user()))) {
            values.forgetClipboardOf(client.user());
        }
    }

    private static void checkScope(Parameter parameter, int flags) throws Refusal {
        Refusal.unless(parameter.isGlobal() == ((flags & GLOBAL) != 0), Fault.INVALID_PARAMETER);
    }

    private Packet packet(int type, Parameter parameter, long subparameter, Client client) {
        byte[] value = values.get(parameter, subparameter, client);
        int length = Math.min(value.length, Packet.MAX_PAYLOAD - Packet.PARAMETER_HEAD);
        ByteBuffer payload = ByteBuffer.allocate(Packet.PARAMETER_HEAD + length)
                .putInt(parameter.isGlobal() ? GLOBAL : 0)
                .putInt(parameter.number())
                .putLong(subparameter)
                .put(value, 0, length);
        return new Packet(type, payload.array());
    }
}
