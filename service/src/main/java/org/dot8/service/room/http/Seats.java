package org.dot8.service.room.http;

import java.net.Socket;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dot8.service.room.Deadline;

/** The open connections, of which each party has a share. One that only waits gives way to a newcomer. */
final class Seats {
    static final int ALL = 384;
    static final int SHARE = 128;

    private final Map<Socket, String> parties = new HashMap<>();
    private final Set<Socket> waiting = new LinkedHashSet<>();

    synchronized boolean take(Socket socket, String party) {
        boolean shareUsed = Collections.frequency(parties.values(), party) >= SHARE;
        if (shareUsed || parties.size() >= ALL) {
            Optional<Socket> longestWaiting = waiting.stream()
                    .filter(other -> !shareUsed || party.equals(parties.get(other)))
                    .findFirst();
            if (longestWaiting.isEmpty()) {
                return false;
            }
            leave(longestWaiting.get());
        }
        parties.put(socket, party);
        waiting.add(socket);
        return true;
    }

    /** Tells whether the connection still has its seat, which is then safe until it waits again. */
    synchronized boolean work(Socket socket) {
        return waiting.remove(socket);
    }

    synchronized void await(Socket socket) {
        waiting.add(socket);
    }

    synchronized void leave(Socket socket) {
        parties.remove(socket);
        waiting.remove(socket);
        Deadline.closeQuietly(socket);
    }
}
