package org.dot8.adapters.display.family;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.Identified;
import org.dot8.core.display.DisplayEvent.KeysDropped;
import org.dot8.core.display.DisplayEvent.KeysHeld;
import org.dot8.core.display.DisplayEvent.Offer;
import org.dot8.core.display.DisplayEvent.Routed;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Chords;

/** Collects what a protocol has to say, and turns the families' several ways of reporting keys into one. */
public final class Events {
    private static final int FEWEST_CELLS = 8;
    private static final int MOST_CELLS = 160;
    private static final int MOST_ROWS = 16;
    private static final int SINGLE_KEYS = -1;
    private static final int FINISHED_CHORDS = -2;
    private static final int ROUTING_KEYS = -3;

    private final List<DisplayEvent> pending = new ArrayList<>();
    private final Set<String> held = new HashSet<>();
    private int cells;

    public static boolean isCellCount(int count) {
        return count >= FEWEST_CELLS && count <= MOST_CELLS;
    }

    public static boolean isSize(DisplaySize size) {
        return isCellCount(size.columns()) && size.rows() >= 1 && size.rows() <= MOST_ROWS;
    }

    public void add(DisplayEvent event) {
        pending.add(event);
    }

    public void send(Bytes message) {
        add(new Send(message.toArray()));
    }

    /** Sends a setting that the cells do not depend on. */
    public void offer(Bytes message) {
        add(new Offer(message.toArray()));
    }

    /** Announces the display, or its restart, unless no display has that many cells. */
    public void identify(String model, int count) {
        identify(model, new DisplaySize(count, 1));
    }

    public void identify(String model, DisplaySize size) {
        if (isSize(size)) {
            cells = size.columns();
            dropKeys();
            add(new Identified(model, size));
        }
    }

    public boolean isIdentified() {
        return cells > 0;
    }

    /** Returns the identified width; 0 before the handshake. */
    public int cells() {
        return cells;
    }

    /** For displays that report the whole state of a group of keys. Groups are numbered at will, from 0 up. */
    public void keysHeld(int group, Set<String> keys) {
        add(new KeysHeld(group, keys));
    }

    /** For displays that report each press and each release. */
    public void key(String name, boolean down) {
        if (down) {
            held.add(name);
        } else {
            held.remove(name);
        }
        keysHeld(SINGLE_KEYS, Set.copyOf(held));
    }

    /** For displays that report a chord once it is over. */
    public void chord(Set<String> keys) {
        keysHeld(FINISHED_CHORDS, keys);
        keysHeld(FINISHED_CHORDS, Set.of());
    }

    public void dropKeys() {
        held.clear();
        add(new KeysDropped());
    }

    /** Names the routing keys of some cells, for {@link #keysHeld} and {@link #chord}. */
    public static Set<String> routingKeys(BitSet cells) {
        // No stream, whose classes the user's first key would have to load.
        var keys = new HashSet<String>();
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            keys.add(Chords.ROUTE + cell);
        }
        return keys;
    }

    /** For displays that report a routing key's release too. */
    public void routingKey(int cell, boolean down) {
        key(Chords.ROUTE + cell, down);
    }

    /** For displays that do not. */
    public void route(int cell) {
        add(new Routed(cell));
    }

    public void routingKeysHeld(BitSet keys) {
        keysHeld(ROUTING_KEYS, routingKeys(keys));
    }

    List<DisplayEvent> drain() {
        List<DisplayEvent> drained = List.copyOf(pending);
        pending.clear();
        return drained;
    }
}
