package org.dot8.core.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.Port;

/** The devices behind the embossers' names. A device is known by what it is, since names are shared and changed. */
final class Equipment {
    private final Map<String, SharedDevice> devices = new ConcurrentHashMap<>();
    private volatile Map<String, Embosser> embossers = Map.of();

    void configure(Map<String, Embosser> byName) {
        embossers = Map.copyOf(byName);
    }

    SharedDevice behind(Port port) {
        return devices.computeIfAbsent(port.device(), SharedDevice::new);
    }

    void claim(Port port) throws IOException {
        if (port.staysOpen()) {
            behind(port).claim(port);
        } else {
            port.claim();
        }
    }

    /** Lets go of a port's device, unless an embosser that is not disturbed has it too. */
    void release(Port port, Iterable<Port> stillUsed) throws IOException {
        if (port.staysOpen()) {
            for (Port other : stillUsed) {
                if (other.staysOpen() && other.device().equals(port.device())) {
                    return;
                }
            }
            behind(port).release();
        }
        port.close();
    }

    /** Returns what a job remembers of the device that it is sent to. Paths are too long for its status. */
    static String mark(Port port, SharedDevice device) {
        return digest(port.address()) + " " + digest(device.identity());
    }

    /**
     * Tells whether a job was last sent to a device. The address counts most, because a link follows its device when
     * the nodes are numbered anew. The name counts only if nothing else is left of the old configuration.
     */
    boolean wasSentTo(JobStatus job, SharedDevice device) {
        return find(port -> job.device().startsWith(digest(port.address())))
                .or(() -> find(port -> job.device().endsWith(digest(port.device()))))
                .or(() -> Optional.ofNullable(embossers.get(job.embosser())).map(Embosser::port))
                .filter(port -> port.device().equals(device.identity()))
                .isPresent();
    }

    private Optional<Port> find(Predicate<Port> wanted) {
        return embossers.values().stream().map(Embosser::port).filter(wanted).findFirst();
    }

    private static String digest(String text) {
        var checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
