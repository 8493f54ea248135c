package org.dot8.platform.windows.devices;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.win32.StdCallLibrary;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.hid.HidTransport;
import org.dot8.adapters.transport.hid.Hidapi;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.UsbId;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.api.WindowsError;
import org.hid4java.HidDevice;

/**
 * One top-level collection of a HID device; Windows gives each a path of its own.
 *
 * @param interfaceNumber orders the collections of one device
 */
record HidCollection(String path, UsbId id, String name, String serial, int interfaceNumber, int usagePage)
        implements HidNode {
    private static final Messages MESSAGES = Messages.of(HidCollection.class);
    private static final Pattern COLLECTION = Pattern.compile("(?i)&col(\\p{XDigit}{2})");
    private static final int HUMANWARE = 0x1C71;
    private static final int BRAILLE_PAGE = 0x41;

    /** Keyboards, mice, media keys and touch screens: no display's, and not ours to open. */
    private static final Set<Integer> EVERYDAY_PAGES = Set.of(0x01, 0x0C, 0x0D);

    private interface Hid extends StdCallLibrary {
        Hid INSTANCE = Native.load("hid", Hid.class);

        /** Returns a {@code BOOLEAN}, which is one byte. */
        byte HidD_SetOutputReport(HANDLE device, byte[] report, int length);
    }

    static List<HidNode> all() {
        return Hidapi.list().stream()
                .map(HidCollection::of)
                .filter(collection -> !EVERYDAY_PAGES.contains(collection.usagePage))
                .sorted(Comparator.comparing(HidCollection::path))
                .collect(Collectors.toUnmodifiableList());
    }

    private static HidCollection of(HidDevice device) {
        Matcher collection = COLLECTION.matcher(device.getPath());
        return new HidCollection(
                device.getPath(),
                new UsbId(device.getVendorId(), device.getProductId()),
                Stream.of(device.getManufacturer(), device.getProduct())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" "))
                        .strip(),
                Objects.requireNonNullElse(device.getSerialNumber(), ""),
                Math.max(0, device.getInterfaceNumber()) << Byte.SIZE
                        | (collection.find() ? Integer.parseInt(collection.group(1), 16) : 0),
                device.getUsagePage() & 0xFFFF);
    }

    @Override
    public String location() {
        return id.toString();
    }

    /** Windows keeps no descriptor; hidapi builds an equivalent one from what Windows has parsed. */
    @Override
    public byte[] descriptor() throws IOException {
        return Hidapi.descriptor(this);
    }

    @Override
    public ReportTransport open(ReportDescriptor descriptor) throws IOException {
        HANDLE claim = claim();
        var released = new AtomicBoolean();
        ReportTransport reports = HidTransport.open(this, descriptor, () -> {
            if (!released.getAndSet(true)) {
                Kernel32.INSTANCE.CloseHandle(claim);
            }
        });
        return id.vendor() == HUMANWARE && usagePage != BRAILLE_PAGE
                ? new ByControlTransfer(reports, descriptor)
                : reports;
    }

    @Override
    public IOException refusal(boolean listed) {
        return listed
                ? MESSAGES.failure("open.failed", location(), "hidapi")
                : DeviceUnavailableException.absent(location());
    }

    /**
     * hidapi shares a device with anyone, so a second dot8 is kept off by an object with the device's name. And where
     * another program does not share, hidapi quietly opens the device for nothing, so that is tried first.
     */
    private HANDLE claim() throws IOException {
        Kernel32.INSTANCE.CloseHandle(openShared());
        HANDLE claim = Kernel32.INSTANCE.CreateEvent(null, true, false, "Global\\dot8 " + path.replace('\\', '/'));
        if (claim == null || Native.getLastError() == WinError.ERROR_ALREADY_EXISTS) {
            Kernel32.INSTANCE.CloseHandle(claim);
            throw DeviceUnavailableException.taken(location());
        }
        return claim;
    }

    private HANDLE openShared() throws IOException {
        try {
            return WindowsError.unlessValid(Kernel32.INSTANCE.CreateFile(
                    path,
                    WinNT.GENERIC_READ | WinNT.GENERIC_WRITE,
                    WinNT.FILE_SHARE_READ | WinNT.FILE_SHARE_WRITE,
                    null,
                    WinNT.OPEN_EXISTING,
                    0,
                    null));
        } catch (WindowsError e) {
            throw switch (e.code()) {
                case WinError.ERROR_FILE_NOT_FOUND -> DeviceUnavailableException.absent(location());
                case WinError.ERROR_SHARING_VIOLATION -> DeviceUnavailableException.taken(location());
                default -> MESSAGES.failure(e, "open.failed", location(), e.getMessage());
            };
        }
    }

    /** On Windows, HumanWare's displays take output reports only on the control pipe, which hidapi cannot use. */
    private final class ByControlTransfer implements ReportTransport {
        private final ReportTransport reports;
        private final int length;

        ByControlTransfer(ReportTransport reports, ReportDescriptor descriptor) {
            this.reports = reports;
            // Windows wants every report as long as the longest.
            length = 1
                    + descriptor.fields().stream()
                            .mapToInt(field -> descriptor.length(ReportDescriptor.Kind.OUTPUT, field.report()))
                            .max()
                            .orElse(0);
        }

        /** A handle of its own for each report cannot be closed by another thread while it is in use. */
        @Override
        public void write(byte[] report) throws IOException {
            byte[] padded = Arrays.copyOf(report, Math.max(length, report.length));
            HANDLE device = openShared();
            try {
                WindowsError.unless(Hid.INSTANCE.HidD_SetOutputReport(device, padded, padded.length) != 0);
            } catch (WindowsError e) {
                throw MESSAGES.failure(e, "write.failed", location(), e.getMessage());
            } finally {
                Kernel32.INSTANCE.CloseHandle(device);
            }
        }

        @Override
        public int read(byte[] buffer) throws IOException {
            return reports.read(buffer);
        }

        @Override
        public byte[] getFeature(int report) {
            return reports.getFeature(report);
        }

        @Override
        public void setFeature(byte[] report) throws IOException {
            reports.setFeature(report);
        }

        @Override
        public void close() {
            reports.close();
        }
    }
}
