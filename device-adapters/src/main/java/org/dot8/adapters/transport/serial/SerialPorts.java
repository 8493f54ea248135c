package org.dot8.adapters.transport.serial;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dot8.messages.Dot8Exception;

/** What jSerialComm leaves to the operating system. An implementation is a value. */
public interface SerialPorts {
    List<SerialNode> onUsb();

    /** Returns a port's name for a message to give as an example. */
    String example();

    /** Reads the name of a port, which need not be there. */
    Path named(String location) throws Dot8Exception;

    /** Returns what a name leads to at present, which is the same for all the names of one port. */
    Path device(Path path) throws IOException;

    /** Returns the folders for a watcher in which a port would appear. */
    List<Path> folders(Path path);

    boolean hasParity(Path device);

    /** Tells whether a read may wait for all the bytes that it has room for, rather than return with the first. */
    boolean mayFillReads();

    /** Explains the system's error at opening a port. */
    IOException refusal(Path path, int error);

    /** Sees that what was written reaches the device, although the library is about to discard what is unsent. */
    void keepUnsent(Path device, SerialSettings settings) throws IOException;

    /** Returns the port that is this device, if it is on USB. */
    default Optional<SerialNode> onUsbAt(Path device) {
        return onUsb().stream()
                .filter(node -> deviceOrName(node.path()).equals(device))
                .findFirst();
    }

    default Path deviceOrName(Path path) {
        try {
            return device(path);
        } catch (IOException absent) {
            return path;
        }
    }
}
