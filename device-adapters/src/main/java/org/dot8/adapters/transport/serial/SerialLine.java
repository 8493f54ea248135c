package org.dot8.adapters.transport.serial;

import java.io.IOException;
import java.nio.file.Path;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;
import org.jspecify.annotations.Nullable;

/**
 * An embosser's serial port. It stays open between jobs, which keeps other programs off it and spares the device a
 * drop of DTR while it still has data to read.
 */
public final class SerialLine implements Port {
    private final SerialPorts ports;
    private final Path path;
    private final SerialSettings settings;
    private @Nullable SerialTransport held;

    public SerialLine(SerialPorts ports, String location, SerialSettings settings) throws Dot8Exception {
        this.ports = ports;
        this.path = ports.named(location);
        this.settings = settings;
    }

    @Override
    public void claim() throws IOException {
        open();
    }

    @Override
    public String address() {
        return path.toString();
    }

    @Override
    public String device() {
        return ports.deviceOrName(path).toString();
    }

    @Override
    public boolean staysOpen() {
        return true;
    }

    @Override
    public boolean servesAs(Port other) {
        return other instanceof SerialLine line && settings.equals(line.settings);
    }

    @Override
    public synchronized Transport open() throws IOException {
        if (held != null && !held.isAlive()) {
            held.close();
            held = null;
        }
        if (held == null) {
            held = SerialTransport.open(ports, path, settings);
        }
        return held;
    }

    @Override
    public void release(Transport link) {}

    @Override
    public synchronized void close() throws IOException {
        if (held != null) {
            held.finish();
        }
    }
}
