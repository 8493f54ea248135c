package org.dot8.core.display;

import java.util.List;

/**
 * One conversation with a display: bytes in, events out; cells in, bytes out. A protocol does no I/O and never blocks,
 * and it is called by one thread at a time.
 */
public interface DisplayProtocol {
    /** Starts the handshake. Called again, counting from 0, for as long as the display has not been identified. */
    List<DisplayEvent> greet(int attempt);

    /** Takes one HID report, or any piece of a byte stream; an unfinished message is kept. */
    List<DisplayEvent> receive(byte[] input);

    /** Returns the writes that show a frame of the identified size; none if the display shows it already. */
    List<byte[]> show(Frame frame);
}
