package org.dot8.adapters.transport.usb;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Remembers what has been reset in each USB socket, so that a device is reset once for each plugging. */
final class Resets {
    private final Map<String, UsbNode> lastSeen = new HashMap<>();
    private final Set<String> returning = new HashSet<>();

    /** Tells whether a device is still to be reset, and counts it as done. */
    synchronized boolean takeTurn(UsbNode node) {
        boolean isNew = !node.equals(lastSeen.put(node.port(), node));
        return isNew && !returning.remove(node.port());
    }

    /** The reset has made the device leave the bus, and it will return under another address. */
    synchronized void expectReturn(UsbNode node) {
        returning.add(node.port());
    }
}
