package org.dot8.adapters.transport.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.messages.Messages;

/** A serial port, through jSerialComm. The port is locked against other programs, on Linux those that use {@code flock}. */
public final class SerialTransport implements Transport {
    private static final Messages MESSAGES = Messages.of(SerialTransport.class);
    private static final int WRITE_PIECE = 1024;

    private final SerialPorts ports;
    private final Path path;
    private final Path node;
    private final SerialPort port;
    private volatile SerialSettings settings;
    private volatile boolean closed;

    private SerialTransport(SerialPorts ports, Path path, Path node, SerialPort port, SerialSettings settings) {
        this.ports = ports;
        this.path = path;
        this.node = node;
        this.port = port;
        this.settings = settings;
    }

    public static SerialTransport open(SerialPorts ports, Path path, SerialSettings settings) throws IOException {
        Path node;
        SerialPort port;
        try {
            node = ports.device(path);
            port = SerialPort.getCommPort(node.toString());
        } catch (NoSuchFileException | SerialPortInvalidPortException e) {
            throw DeviceUnavailableException.absent(path);
        } catch (UnsatisfiedLinkError e) {
            throw MESSAGES.failure(e, "library.missing");
        }
        configure(port, settings);
        if (!port.openPort(0)) {
            throw ports.refusal(path, port.getLastErrorCode());
        }
        return new SerialTransport(ports, path, node, port, settings);
    }

    private static void configure(SerialPort port, SerialSettings settings) {
        int parity =
                switch (settings.parity()) {
                    case NONE -> SerialPort.NO_PARITY;
                    case ODD -> SerialPort.ODD_PARITY;
                    case EVEN -> SerialPort.EVEN_PARITY;
                };
        int stopBits = settings.stopBits() == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS;
        port.setComPortParameters(settings.baud(), settings.dataBits(), stopBits, parity);
        port.setFlowControl(
                switch (settings.flow()) {
                    case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
                    case RTSCTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
                    case XONXOFF -> SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
                });
        // In any other mode a blocked write spins.
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
    }

    /** Runs a hook at exit while ports still work; an ordinary hook races with the library's own. */
    public static void addShutdownHook(Thread hook) {
        SerialPort.addShutdownHook(hook);
    }

    /** Tells whether the port is open and its device still there; the library's own answer ignores unplugging. */
    boolean isAlive() {
        return !closed && port.bytesAvailable() >= 0;
    }

    @Override
    public int read(byte[] buffer) {
        int wanted = ports.mayFillReads() ? Math.max(1, Math.min(port.bytesAvailable(), buffer.length)) : buffer.length;
        int count = port.readBytes(buffer, wanted);
        return count > 0 ? count : -1;
    }

    @Override
    public void write(byte[] data) throws IOException {
        for (int sent = 0; sent < data.length; ) {
            int count = port.writeBytes(data, Math.min(WRITE_PIECE, data.length - sent), sent);
            // A write that overlaps with finish() may have gone nowhere.
            if (count <= 0 || closed) {
                throw MESSAGES.failure("write.failed", path);
            }
            sent += count;
        }
    }

    @Override
    public Duration transferTime(int bytes) {
        return settings.transferTime(bytes);
    }

    /** A port that refuses has been unplugged, which the reader finds out. */
    @Override
    public void switchSpeed() {
        SerialSettings other = settings.atOtherSpeed();
        if (!other.equals(settings) && port.setBaudRate(other.baud())) {
            settings = other;
        }
    }

    @Override
    public synchronized void finish() throws IOException {
        closed = true;
        try {
            if (port.isOpen()) {
                ports.keepUnsent(node, settings);
            }
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        closed = true;
        port.closePort();
    }
}
