package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.hidbraille.HidBraille;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.Identified;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.messages.Dot8Exception;
import org.dot8.testing.Fuzzing;

/** A HID descriptor is refused with a sentence, or gives a working display. */
class DescriptorsFuzzTest extends Fuzzing {
    @Override
    protected List<byte[]> seeds() throws Exception {
        return HidBrailleTest.descriptors().map(Hex::bytes).toList();
    }

    @Override
    protected void feed(byte[] data) {
        DisplayProtocol protocol;
        try {
            protocol =
                    new HidBraille().hidProtocol(new HidInterface("", new UsbId(0, 0), ReportDescriptor.parse(data)));
        } catch (Dot8Exception refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
            return;
        }
        DisplaySize size = ((Identified) protocol.greet(0).get(0)).size();
        for (int start = Math.max(0, data.length - 8); start < data.length; start++) {
            byte[] report = Arrays.copyOfRange(data, start, data.length);
            for (DisplayEvent event : protocol.receive(report)) {
                size = event instanceof Identified identified ? identified.size() : size;
            }
        }
        assertThat(size.cells()).isBetween(1, 4096);
        assertThat(protocol.show(Frame.blank(size))).isNotEmpty();
    }
}
