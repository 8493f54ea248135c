package org.dot8.adapters.platform.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Knows a terminal by its device number, under any name and without opening it. */
final class Terminals {
    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final int FIRST_PTY_MAJOR = 136;
    private static final int LAST_PTY_MAJOR = 143;

    private Terminals() {}

    static boolean includes(Path path) {
        try {
            if (((int) Files.getAttribute(path, "unix:mode") & FILE_TYPE) != CHARACTER_DEVICE) {
                return false;
            }
            long number = (long) Files.getAttribute(path, "unix:rdev");
            long major = (number >> 8) & 0xFFF;
            long minor = (number & 0xFF) | ((number >> 12) & 0xFFF00);
            // Pseudo-terminals are the only ones that sysfs leaves out.
            return (major >= FIRST_PTY_MAJOR && major <= LAST_PTY_MAJOR)
                    || Files.readSymbolicLink(Path.of("/sys/dev/char", major + ":" + minor, "subsystem"))
                            .endsWith("tty");
        } catch (IOException absent) {
            return false;
        }
    }
}
