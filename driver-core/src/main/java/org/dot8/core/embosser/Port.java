package org.dot8.core.embosser;

import java.io.Closeable;
import java.io.IOException;
import org.dot8.core.device.Transport;

/** The way to an embosser. One thread sends jobs; any thread may claim or close. */
public interface Port extends Closeable {
    /** Checks without delay that the device is there, and keeps other programs off it where that is possible. */
    default void claim() throws IOException {}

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
