package org.dot8.adapters.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dot8.adapters.transport.UsbNames;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.core.device.UsbId;

/** The known displays, from {@code catalogue.tsv}. Detection, the udev rules and the manual's table all follow it. */
public final class Catalogue {
    /**
     * Some models that are reached in the same way.
     *
     * @param transport as in a device spec: {@code hid}, {@code serial} or {@code usb}
     * @param ids none for Bluetooth and RS-232, and for standard HID, which is known by its usage page
     * @param stockChip whether the IDs are those of a chip that unrelated equipment has too
     * @param unlistedFtdi whether they are FTDI's serial chips, under IDs that Linux's driver has to be told of
     * @param names what tells the display from the other equipment with its stock chip, if anything does
     */
    public record Entry(
            String driver,
            String transport,
            List<UsbId> ids,
            boolean stockChip,
            boolean unlistedFtdi,
            String models,
            Optional<UsbNames> names) {
        /** Tells whether its IDs, with its names if it has any, belong to Braille displays alone. */
        public boolean isDetected() {
            return !ids.isEmpty() && (!stockChip || names.isPresent());
        }
    }

    private static final List<String> MARKS = List.of("-", "stock", "ftdi");
    private static final List<Entry> ENTRIES = load();

    private Catalogue() {}

    public static List<Entry> entries() {
        return ENTRIES;
    }

    /** Returns the entries whose IDs belong to Braille displays alone, and may be opened or claimed unasked. */
    public static List<Entry> dedicated() {
        return ENTRIES.stream()
                .filter(entry -> !entry.stockChip() && !entry.ids().isEmpty())
                .toList();
    }

    /** Returns the display that a device certainly is. */
    public static Optional<Entry> recognise(String transport, UsbId id) {
        return dedicated().stream()
                .filter(entry ->
                        entry.transport().equals(transport) && entry.ids().contains(id))
                .findFirst();
    }

    /** Returns the display that is behind a serial port, by its ID or, where others share that, by its names too. */
    public static Optional<Entry> recognise(SerialNode node) {
        return recognise("serial", node.id())
                .or(() -> ENTRIES.stream()
                        .filter(entry ->
                                entry.ids().contains(node.id()) && entry.names().equals(Optional.of(node.names())))
                        .findFirst());
    }

    private static List<Entry> load() {
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.tsv"))) {
            var entries = new ArrayList<Entry>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    entries.add(parse(line.split("\t", -1)));
                }
            }
            return List.copyOf(entries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Entry parse(String[] fields) {
        List<String> words = List.of(fields[2].split(" ", -1));
        var ids = new ArrayList<UsbId>();
        for (String word : words) {
            if (!MARKS.contains(word)) {
                ids.add(UsbId.parse(word));
            }
        }
        return new Entry(
                fields[0],
                fields[1],
                List.copyOf(ids),
                words.contains("stock"),
                words.contains("ftdi"),
                fields[3],
                fields.length > 4 ? Optional.of(new UsbNames(fields[4], fields[5])) : Optional.empty());
    }
}
