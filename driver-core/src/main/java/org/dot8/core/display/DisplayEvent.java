package org.dot8.core.display;

import java.util.Set;

/** What a protocol has learnt from its display, or wants done. */
public sealed interface DisplayEvent {
    /** The handshake has succeeded, or the size has changed since. */
    record Identified(String model, DisplaySize size) implements DisplayEvent {}

    /** All the keys of one group that are down now. */
    record KeysHeld(int group, Set<String> keys) implements DisplayEvent {}

    /** A routing key went down. Cells count from 0, row after row. */
    record Routed(int cell) implements DisplayEvent {}

    /** The display is to be sent these bytes. */
    @SuppressWarnings("ArrayRecordComponent")
    record Send(byte[] data) implements DisplayEvent {}
}
