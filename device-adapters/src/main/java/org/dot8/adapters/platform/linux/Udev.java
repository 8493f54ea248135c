package org.dot8.adapters.platform.linux;

import java.nio.file.Files;
import java.nio.file.Path;

/** Linux's udev, which gives a new device node its owner some time after the kernel has made it. */
public final class Udev {
    private static final Path QUEUE = Path.of("/run/udev/queue");

    private Udev() {}

    public static boolean isBusy() {
        return Files.exists(QUEUE);
    }
}
