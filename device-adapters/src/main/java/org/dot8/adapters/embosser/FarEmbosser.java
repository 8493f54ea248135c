package org.dot8.adapters.embosser;

import org.dot8.adapters.transport.serial.SerialLine;
import org.dot8.adapters.transport.serial.SerialPorts;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.LinkDriver;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The embosser of another computer, at the end of a serial line. */
public final class FarEmbosser {
    /** The default at both ends. Each block waits for its reply, so three wires are enough. */
    public static final SerialSettings LINE = SerialSettings.of(9600, SerialSettings.Parity.NONE);

    static final String DRIVER = "dot8";

    private static final Messages MESSAGES = Messages.of(FarEmbosser.class);

    private FarEmbosser() {}

    static Embosser of(ModelEntry entry, DeviceSpec spec, SerialPorts ports) throws Dot8Exception {
        if (!spec.transport().equals("serial") || spec.location().isEmpty()) {
            throw MESSAGES.failure("link.address", spec);
        }
        spec.allowOnly(SerialSettings.OPTIONS);
        SerialSettings line = LINE.overriddenBy(spec);
        if (line.dataBits() < 8 || line.flow() == SerialSettings.Flow.XONXOFF) {
            throw MESSAGES.failure("link.line");
        }
        return new Embosser(
                entry.model(),
                ticket -> entry.check(ticket.paper()),
                new LinkDriver(),
                new SerialLine(ports, spec.location(), line));
    }
}
