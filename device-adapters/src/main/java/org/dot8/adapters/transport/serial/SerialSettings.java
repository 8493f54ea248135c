package org.dot8.adapters.transport.serial;

import java.time.Duration;
import java.util.Set;
import org.dot8.core.device.DeviceSpec;
import org.dot8.messages.Dot8Exception;

/**
 * The speed, framing and flow control of a serial line.
 *
 * @param otherBaud the speed to try if the device is silent at the first; for most devices the same
 */
public record SerialSettings(int baud, int otherBaud, int dataBits, Parity parity, int stopBits, Flow flow) {
    /** The options of a device spec that {@link #overriddenBy} reads. */
    public static final Set<String> OPTIONS = Set.of("baud", "bits", "parity", "stop", "flow");

    public enum Parity {
        NONE,
        ODD,
        EVEN
    }

    public enum Flow {
        NONE,
        RTSCTS,
        XONXOFF
    }

    public SerialSettings(int baud, int dataBits, Parity parity, int stopBits, Flow flow) {
        this(baud, baud, dataBits, parity, stopBits, flow);
    }

    /** Eight data bits, one stop bit and no flow control. */
    public static SerialSettings of(int baud, Parity parity) {
        return new SerialSettings(baud, 8, parity, 1, Flow.NONE);
    }

    public SerialSettings orAt(int secondSpeed) {
        return new SerialSettings(baud, secondSpeed, dataBits, parity, stopBits, flow);
    }

    /** A speed that the user names is the only one. */
    public SerialSettings overriddenBy(DeviceSpec spec) throws Dot8Exception {
        return new SerialSettings(
                spec.number("baud", 50, 4_000_000, baud),
                spec.number("baud", 50, 4_000_000, otherBaud),
                spec.number("bits", 7, 8, dataBits),
                spec.choice("parity", parity),
                spec.number("stop", 1, 2, stopBits),
                spec.choice("flow", flow));
    }

    SerialSettings atOtherSpeed() {
        return new SerialSettings(otherBaud, baud, dataBits, parity, stopBits, flow);
    }

    public Duration transferTime(int bytes) {
        int bitsPerByte = 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits;
        return Duration.ofSeconds((long) bytes * bitsPerByte).dividedBy(baud);
    }
}
