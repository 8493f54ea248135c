package org.dot8.adapters.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.HidTunnel;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.serial.SerialPorts;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.adapters.transport.serial.SerialTransport;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.adapters.transport.usb.UsbTransport;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.messages.Messages;

/** The kinds of place where a display can be. */
final class Ports {
    private Ports() {}

    /** A port of the system's, which may not be ours for some time after it has appeared. */
    private interface Node extends DisplayPort {
        Devices devices();

        @Override
        default boolean isSettling() {
            return devices().isSettling();
        }
    }

    record Hid(Devices devices, String driver, HidNode node, HidInterface hid) implements Node {
        @Override
        public String address() {
            return "hid:" + node.location();
        }

        @Override
        public Object device() {
            return node.path();
        }

        @Override
        public Transport open() throws IOException {
            Optional<HidTunnel.Envelope> envelope = family().envelope(hid);
            ReportTransport reports = node.open(hid.descriptor());
            return envelope.isPresent() ? new HidTunnel(reports, envelope.get()) : reports;
        }

        @Override
        public DisplayProtocol newProtocol() throws IOException {
            return family().hidProtocol(hid);
        }

        HidFamily family() {
            return Families.overHid(driver).orElseThrow();
        }
    }

    /**
     * The device is what the path leads to, so a link that is pointed elsewhere makes another port.
     *
     * @param statedModel what the user has said the display is
     */
    record Serial(
            Devices devices,
            String driver,
            Path path,
            Path device,
            SerialSettings settings,
            Optional<String> statedModel)
            implements Node {
        static Serial at(
                Devices devices, Path path, String driver, SerialSettings settings, Optional<String> statedModel) {
            return new Serial(devices, driver, path, devices.serialPorts().deviceOrName(path), settings, statedModel);
        }

        @Override
        public String address() {
            return "serial:" + path;
        }

        /** A family that tries two speeds would stop doing so if one were named. */
        @Override
        public String spec() {
            return driver + "@" + address() + "?parity="
                    + settings.parity().name().toLowerCase(Locale.ROOT)
                    + (settings.baud() == settings.otherBaud() ? "&baud=" + settings.baud() : "")
                    + statedModel.map(model -> "&model=" + model).orElse("");
        }

        @Override
        public Transport open() throws IOException {
            SerialSettings plain =
                    SerialSettings.of(settings.baud(), Parity.NONE).orAt(settings.otherBaud());
            SerialPorts ports = devices.serialPorts();
            return SerialTransport.open(ports, path, ports.hasParity(device) ? settings : plain);
        }

        @Override
        public DisplayProtocol newProtocol() {
            return streamProtocol(driver, model());
        }

        Optional<String> model() {
            return statedModel.or(() -> devices.serialPorts()
                    .onUsbAt(device)
                    .flatMap(node -> family(driver).modelOf(node.id(), 0)));
        }
    }

    record Usb(Devices devices, String driver, UsbNode device) implements Node {
        @Override
        public String address() {
            return "usb:" + device.path();
        }

        @Override
        public Transport open() throws IOException {
            return UsbTransport.open(
                    device, model().filter(family(driver)::needsReset).isPresent());
        }

        @Override
        public DisplayProtocol newProtocol() {
            return streamProtocol(driver, model());
        }

        Optional<String> model() {
            return family(driver).modelOf(device.id(), device.usbVersion());
        }
    }

    static DisplayProtocol streamProtocol(String driver, Optional<String> model) {
        StreamFamily family = family(driver);
        return model.map(family::streamProtocol).orElseGet(family::streamProtocol);
    }

    private static StreamFamily family(String driver) {
        return Families.overStream(driver).orElseThrow();
    }

    /** Stands in for a named display that was not found, so that the user is told why. */
    record Missing(DeviceSpec named, boolean somethingElseIsThere) implements DisplayPort {
        @Override
        public String driver() {
            return named.driver();
        }

        @Override
        public String address() {
            return named.transport() + (named.location().isEmpty() ? "" : ":" + named.location());
        }

        @Override
        public Transport open() throws IOException {
            throw problem();
        }

        @Override
        public DisplayProtocol newProtocol() throws IOException {
            throw problem();
        }

        private IOException problem() {
            return somethingElseIsThere
                    ? Messages.of(Ports.class).failure("hid.unfit", address(), driver())
                    : DeviceUnavailableException.absent(named);
        }
    }
}
