package org.dot8.adapters.transport.usb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * An interface with a bulk or interrupt endpoint in each direction. Models that share a USB ID differ in their numbers,
 * and no maker states their types, so both are taken from the device.
 */
record DataInterface(int number, Endpoint input, Endpoint output) {
    /** The type is numbered as in the descriptor, and libusb numbers its transfers alike. */
    record Endpoint(int address, int type, int packetSize) {}

    static final int BULK = 2;
    static final int INTERRUPT = 3;

    private static final int CONFIGURATION = 2;
    private static final int INTERFACE = 4;
    private static final int ENDPOINT = 5;
    private static final int HID = 3;
    private static final int MASS_STORAGE = 8;
    private static final int TO_HOST = 0x80;

    /** Finds the first in the first configuration. A notetaker's disk and keyboard are left to the kernel. */
    static Optional<DataInterface> firstIn(byte[] descriptors) {
        var endpoints = new LinkedHashMap<Integer, List<Endpoint>>();
        List<Endpoint> current = new ArrayList<>();
        int configurations = 0;
        for (int at = 0; at + 2 <= descriptors.length && configurations <= 1; ) {
            int length = descriptors[at] & 0xFF;
            int type = descriptors[at + 1];
            if (length < 2 || at + length > descriptors.length) {
                break;
            }
            if (type == CONFIGURATION) {
                configurations++;
            } else if (type == INTERFACE && length >= 9) {
                current = new ArrayList<>();
                boolean isAlternative = descriptors[at + 3] != 0;
                if (!isAlternative && descriptors[at + 5] != HID && descriptors[at + 5] != MASS_STORAGE) {
                    endpoints.put(descriptors[at + 2] & 0xFF, current);
                }
            } else if (type == ENDPOINT && length >= 7) {
                int packetSize = (descriptors[at + 4] & 0xFF) | (descriptors[at + 5] & 7) << 8;
                current.add(new Endpoint(descriptors[at + 2] & 0xFF, descriptors[at + 3] & 3, packetSize));
            }
            at += length;
        }
        return endpoints.entrySet().stream()
                .flatMap(each -> of(each.getKey(), each.getValue()).stream())
                .findFirst();
    }

    private static Optional<DataInterface> of(int number, List<Endpoint> endpoints) {
        return best(endpoints, TO_HOST)
                .flatMap(input -> best(endpoints, 0).map(output -> new DataInterface(number, input, output)));
    }

    /** Beside a bulk endpoint, an interrupt one carries notices rather than the data. */
    private static Optional<Endpoint> best(List<Endpoint> endpoints, int direction) {
        return endpoints.stream()
                .filter(each -> (each.address() & TO_HOST) == direction && each.packetSize() > 0)
                .filter(each -> each.type() == BULK || each.type() == INTERRUPT)
                .min(Comparator.comparing(each -> each.type() != BULK));
    }
}
