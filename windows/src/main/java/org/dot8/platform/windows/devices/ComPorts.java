package org.dot8.platform.windows.devices;

import com.fazecast.jSerialComm.SerialPort;
import com.sun.jna.platform.win32.WinError;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.adapters.transport.UsbNames;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.serial.SerialPorts;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.UsbId;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.api.WindowsError;

/** Serial ports under the names {@code COM1}, {@code COM2} and so on. */
public record ComPorts() implements SerialPorts {
    static final Pattern NAME = Pattern.compile("(?i)(?:\\\\\\\\\\.\\\\)?(COM[1-9]\\d{0,3}):?");

    private static final Messages MESSAGES = Messages.of(ComPorts.class);

    /** More than the common USB adapters keep in their own memory. */
    private static final int ADAPTER_BYTES = 1024;

    /** Returns the names of all the ports, on USB or not. */
    public List<String> names() {
        return Stream.of(SerialPort.getCommPorts())
                .map(SerialPort::getSystemPortName)
                .sorted()
                .toList();
    }

    @Override
    public List<SerialNode> onUsb() {
        return Stream.of(SerialPort.getCommPorts())
                .filter(port -> port.getVendorID() > 0
                        && NAME.matcher(port.getSystemPortName()).matches())
                .map(port -> new SerialNode(
                        Path.of(port.getSystemPortName()),
                        new UsbId(port.getVendorID(), port.getProductID()),
                        new UsbNames(port.getManufacturer(), port.getPortDescription()),
                        port.getSerialNumber(),
                        0))
                .toList();
    }

    @Override
    public String example() {
        return "COM3";
    }

    @Override
    public Path named(String location) throws Dot8Exception {
        Matcher name = NAME.matcher(location);
        if (!name.matches()) {
            throw MESSAGES.failure("port.malformed", location);
        }
        return Path.of(name.group(1).toUpperCase(Locale.ROOT));
    }

    @Override
    public Path device(Path path) {
        return path;
    }

    @Override
    public List<Path> folders(Path path) {
        return List.of();
    }

    /** Each port's own driver is left to honour the time-outs that ask for the first bytes, and Wine's does not. */
    @Override
    public boolean mayFillReads() {
        return true;
    }

    @Override
    public boolean hasParity(Path device) {
        return true;
    }

    /**
     * A missing port is a plain failure, which is tried again by the clock, because the driver of a virtual port need
     * not announce it. Windows lets one program at a time have a port, and denies it to the rest.
     */
    @Override
    public IOException refusal(Path path, int error) {
        return switch (error) {
            case WinError.ERROR_FILE_NOT_FOUND, WinError.ERROR_PATH_NOT_FOUND -> MESSAGES.failure("port.absent", path);
            case WinError.ERROR_ACCESS_DENIED, WinError.ERROR_SHARING_VIOLATION ->
                DeviceUnavailableException.taken(path);
            default -> MESSAGES.failure("open.failed", path, new WindowsError(error).getMessage());
        };
    }

    /** A write returns once the driver has passed it on, and nothing tells when an adapter has sent the rest. */
    @Override
    public void keepUnsent(Path device, SerialSettings settings) throws IOException {
        try {
            Thread.sleep(settings.transferTime(ADAPTER_BYTES).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
