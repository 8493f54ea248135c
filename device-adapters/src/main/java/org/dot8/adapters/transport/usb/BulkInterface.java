package org.dot8.adapters.transport.usb;

import java.util.Optional;

/**
 * An interface with a bulk endpoint in each direction. Models that share a USB ID differ in these numbers, so they are
 * taken from the device.
 *
 * @param packetSize the longest packet of the input endpoint
 */
record BulkInterface(int number, int input, int output, int packetSize) {
    private static final int CONFIGURATION = 2;
    private static final int INTERFACE = 4;
    private static final int ENDPOINT = 5;
    private static final int MASS_STORAGE = 8;
    private static final int BULK = 2;
    private static final int TO_HOST = 0x80;
    private static final int NONE = -1;

    /** Finds the first in the first configuration. A notetaker's disk has such endpoints too, and is left alone. */
    static Optional<BulkInterface> firstIn(byte[] descriptors) {
        int configurations = 0;
        int number = NONE;
        int input = NONE;
        int output = NONE;
        int packetSize = 0;
        for (int at = 0; at + 2 <= descriptors.length && configurations <= 1; ) {
            int length = descriptors[at] & 0xFF;
            int type = descriptors[at + 1];
            if (length < 2 || at + length > descriptors.length) {
                break;
            }
            if (type == CONFIGURATION) {
                configurations++;
            } else if (type == INTERFACE && length >= 9) {
                boolean isAlternative = descriptors[at + 3] != 0;
                number = isAlternative || descriptors[at + 5] == MASS_STORAGE ? NONE : descriptors[at + 2] & 0xFF;
                input = NONE;
                output = NONE;
            } else if (type == ENDPOINT && length >= 7 && (descriptors[at + 3] & 3) == BULK) {
                int address = descriptors[at + 2] & 0xFF;
                if ((address & TO_HOST) == 0) {
                    output = address;
                } else {
                    input = address;
                    packetSize = (descriptors[at + 4] & 0xFF) | (descriptors[at + 5] & 7) << 8;
                }
            }
            if (number != NONE && input != NONE && output != NONE && packetSize > 0) {
                return Optional.of(new BulkInterface(number, input, output, packetSize));
            }
            at += length;
        }
        return Optional.empty();
    }
}
