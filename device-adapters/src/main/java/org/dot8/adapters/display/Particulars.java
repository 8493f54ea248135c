package org.dot8.adapters.display;

import java.io.IOException;
import java.util.Optional;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;

/**
 * All that a driver knows of a device before it opens it, and so all that it takes to make the same protocol elsewhere.
 *
 * @param descriptor the report descriptor of a HID device, or the USB descriptors of a raw one
 */
@SuppressWarnings("ArrayRecordComponent")
public record Particulars(DeviceSpec spec, Optional<UsbId> id, String name, byte[] descriptor) {
    public static Particulars of(DisplayPort port) throws IOException {
        DeviceSpec spec = DeviceSpec.parse(port.spec());
        if (port instanceof Ports.Hid hid) {
            return new Particulars(
                    spec,
                    Optional.of(hid.node().id()),
                    hid.node().name(),
                    hid.node().descriptor());
        }
        if (port instanceof Ports.Usb usb) {
            return new Particulars(
                    spec, Optional.of(usb.device().id()), "", usb.device().descriptors());
        }
        Optional<UsbId> id = port instanceof Ports.Serial serial
                ? serial.devices().serialPorts().onUsbAt(serial.device()).map(SerialNode::id)
                : Optional.empty();
        return new Particulars(spec, id, "", new byte[0]);
    }

    public DisplayProtocol newProtocol() throws IOException {
        DisplayFinders.requireKnown(spec);
        if (spec.transport().equals("hid")) {
            var hid = new HidInterface(name, id.orElse(new UsbId(0, 0)), ReportDescriptor.parse(descriptor));
            return Families.overHid(spec.driver()).orElseThrow().hidProtocol(hid);
        }
        StreamFamily family = Families.overStream(spec.driver()).orElseThrow();
        return Ports.streamProtocol(
                spec.driver(),
                spec.oneOf("model", family.models())
                        .or(() -> id.flatMap(known -> family.modelOf(known, UsbNode.usbVersionIn(descriptor)))));
    }
}
