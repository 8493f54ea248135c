package org.dot8.core.device;

import java.io.IOException;

/** A link to a HID device, which also has feature reports. They begin with their ID, and belong to the writing thread. */
public interface ReportTransport extends Transport {
    /** Returns an empty array if the device refuses. */
    byte[] getFeature(int id);

    void setFeature(byte[] report) throws IOException;
}
