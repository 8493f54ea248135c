package org.dot8.adapters.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the kernel's descriptions of devices, any of which may go at any moment. */
public final class Sysfs {
    private Sysfs() {}

    /** Returns an attribute of a device; it is empty if there is none. */
    public static String attribute(Path device, String name) {
        try {
            return new String(Files.readAllBytes(device.resolve(name)), UTF_8).strip();
        } catch (IOException absent) {
            return "";
        }
    }

    /** Returns the entries of a folder in order; none if there is no such folder. */
    public static List<Path> entries(Path folder) {
        // Files.list would open() the folder, which umockdev takes for the opening of a device if it is under /dev.
        String[] names = folder.toFile().list();
        return names == null
                ? List.of()
                : Stream.of(names).sorted().map(folder::resolve).toList();
    }
}
