package org.dot8.core.embosser;

import java.io.IOException;
import org.dot8.core.device.Transport;
import org.dot8.messages.Dot8Exception;

/** Hands jobs to a device over an open link. */
public interface EmbosserDriver {
    /** Refuses a job that this driver cannot deliver. */
    void check(Ticket ticket) throws Dot8Exception;

    /**
     * Sends a job from the front of a sheet on, until it ends or is no longer wanted.
     *
     * @param firstPage counts from 0, through all copies
     * @return the number of pages up to and with the last one sent
     */
    int send(PrintJob job, int firstPage, Transport link, Progress progress) throws IOException;

    /** Makes the device ready for a new job after one broke off. */
    void recover(Stage brokenIn, Transport link) throws IOException;

    /** Returns the very bytes that {@link #send} gives the device. */
    byte[] bytes(PrintJob job) throws IOException;
}
