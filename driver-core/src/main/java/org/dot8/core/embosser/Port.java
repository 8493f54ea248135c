package org.dot8.core.embosser;

import java.io.Closeable;
import java.io.IOException;
import org.dot8.core.device.Transport;

/** The way to an embosser. One thread sends jobs; any thread may claim or close. */
public interface Port extends Closeable {
    /** Checks without delay that the device is there, and keeps other programs off it where that is possible. */
    default void claim() throws IOException {}

    /** Returns where the configuration says that the device is. */
    default String address() {
        return toString();
    }

    /** Returns what the address leads to at present, which is the same for all addresses of one device. */
    default String device() {
        return address();
    }

    /** Tells whether the device is held between jobs, so that no second port can open it. */
    default boolean staysOpen() {
        return false;
    }

    /** Tells whether this port can take the jobs of another to the same device. */
    default boolean servesAs(Port other) {
        return equals(other);
    }

    /** Returns a link for one job, which either {@link #release} or closing it ends. */
    Transport open() throws IOException;

    /** Ends a job so that all of it reaches the device. */
    default void release(Transport link) throws IOException {
        link.finish();
    }

    /** Gives up the claim, and loses nothing that was written. */
    @Override
    default void close() throws IOException {}
}
