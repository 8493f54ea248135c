package org.dot8.core.display;

import java.util.Set;

/** What a protocol has learnt from its display, or wants done. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface DisplayEvent {
    /** The handshake has succeeded, or the display has restarted or changed its size. It gets its whole line again. */
    record Identified(String model, DisplaySize size) implements DisplayEvent {}

    /** The display may have lost its cells, and is otherwise as it was. */
    record LineLost() implements DisplayEvent {}

    /** All the keys of one group that are down now. A routing key is {@code Route} and its cell. */
    record KeysHeld(int group, Set<String> keys) implements DisplayEvent {}

    /** The keys that are down will not be released in the usual way, and make no chord. */
    record KeysDropped() implements DisplayEvent {}

    /** A routing key whose release is not reported was pressed. Cells count from 0, row after row. */
    record Routed(int cell) implements DisplayEvent {}

    /** The display has taken the last write, or refused it. */
    record Acknowledged(boolean accepted) implements DisplayEvent {}

    /** The display works, but keeps failing to set one row, counted from 0. */
    record RowStuck(int row) implements DisplayEvent {}

    record SwitchedOff() implements DisplayEvent {}

    /**
     * Something to do on the transport. HID reports begin with their ID. Once the display is identified, only a
     * {@link Send} goes before its line. The others follow the line, and may fail or go unanswered.
     */
    sealed interface Request extends DisplayEvent {}

    record Send(byte[] data) implements Request {}

    /** A write that the cells do not depend on, or that only some models accept. */
    record Offer(byte[] data) implements Request {}

    /** Changes to the other speed, on a line that has two. */
    record SwitchSpeed() implements Request {}

    /** The answer goes to {@link DisplayProtocol#receiveFeature}. */
    record GetFeature(int id) implements Request {}

    record SetFeature(byte[] report) implements Request {}
}
