package org.dot8.core.device;

import java.io.IOException;
import java.time.Duration;

/** An open link to a device. One thread may read while another writes, and any thread may close. */
public interface Transport extends AutoCloseable {
    /** Waits for input: one report from a HID device, otherwise whatever has arrived. Returns -1 at the end. */
    int read(byte[] buffer) throws IOException;

    /** Sends all of the data or fails. For a HID device it is one output report, with its ID first. */
    void write(byte[] data) throws IOException;

    /** Returns how long the line takes to carry so many bytes; zero where {@link #write} itself waits for that. */
    default Duration transferTime(int bytes) {
        return Duration.ZERO;
    }

    /** Changes to the other speed, if the device may have either of two. Call it between writes. */
    default void switchSpeed() {}

    /** Closes the link so that everything written still reaches the device. */
    default void finish() throws IOException {
        close();
    }

    /** Closes the link without waiting, and ends a blocked read or write. Unsent bytes may be lost. */
    @Override
    void close();
}
