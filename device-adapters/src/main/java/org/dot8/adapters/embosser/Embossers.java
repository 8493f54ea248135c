package org.dot8.adapters.embosser;

import java.util.HashSet;
import java.util.Set;
import org.dot8.adapters.embosser.braillo.BrailloProtocol;
import org.dot8.adapters.embosser.enabling.EnablingProtocol;
import org.dot8.adapters.embosser.generic.GenericProtocol;
import org.dot8.adapters.embosser.index.IndexHeaders;
import org.dot8.adapters.embosser.index.IndexProtocol;
import org.dot8.adapters.embosser.viewplus.ViewPlusProtocol;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.serial.SerialLine;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.tcp.TcpPort;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.EmbosserProtocol;
import org.dot8.core.embosser.OneWayDriver;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Makes the embosser that a spec names. Nothing is opened yet. */
public final class Embossers {
    private static final Messages MESSAGES = Messages.of(Embossers.class);
    private static final SerialSettings SERIAL_DEFAULTS =
            new SerialSettings(9600, 8, SerialSettings.Parity.NONE, 1, SerialSettings.Flow.RTSCTS);

    private record Family(Set<String> options, EmbosserProtocol protocol) {}

    private Embossers() {}

    public static boolean isDriver(String name) {
        return ModelEntry.all().stream().anyMatch(entry -> entry.driver().equals(name));
    }

    /** A spec with no address makes an embosser that can give its bytes, but cannot be sent any. */
    public static Embosser of(DeviceSpec spec, Devices devices) throws Dot8Exception {
        ModelEntry entry = ModelEntry.of(spec);
        if (entry.driver().equals(FarEmbosser.DRIVER)) {
            return FarEmbosser.of(entry, spec, devices.serialPorts());
        }
        Family family = family(entry, spec);
        var options = new HashSet<>(family.options);
        options.add("model");
        if (spec.transport().equals("serial")) {
            options.addAll(SerialSettings.OPTIONS);
        }
        spec.allowOnly(options);
        SerialSettings serial = SERIAL_DEFAULTS.overriddenBy(spec);
        Embosser.Rule rule = ticket -> {
            entry.check(ticket.paper());
            if (ticket.format().eightDot()) {
                requireEveryByte(serial);
            }
        };
        return new Embosser(entry.model(), rule, new OneWayDriver(family.protocol), port(spec, serial, devices));
    }

    private static Family family(ModelEntry entry, DeviceSpec spec) throws Dot8Exception {
        return switch (entry.driver()) {
            case "index-v2" -> new Family(Set.of(), new IndexProtocol(IndexHeaders.v2()));
            case "index-v3" ->
                new Family(IndexHeaders.V3_OPTIONS, new IndexProtocol(IndexHeaders.v3(entry.dialect(), spec)));
            case "index-v4", "index-v5" ->
                new Family(IndexHeaders.V4_OPTIONS, new IndexProtocol(IndexHeaders.v4(spec)));
            case "enabling" -> new Family(EnablingProtocol.OPTIONS, new EnablingProtocol(entry.dialect(), spec));
            case "braillo" -> new Family(Set.of(), new BrailloProtocol(entry.dialect()));
            case "viewplus" ->
                new Family(Set.of(), new ViewPlusProtocol(entry.model().interpoint()));
            case "generic" -> new Family(GenericProtocol.OPTIONS, new GenericProtocol(spec));
            default -> throw new IllegalStateException("no protocol for " + entry.driver());
        };
    }

    /** An 8-dot cell can have any code: that of ц is XON, and that of ф is XOFF. */
    private static void requireEveryByte(SerialSettings serial) throws Dot8Exception {
        if (serial.flow() == SerialSettings.Flow.XONXOFF) {
            throw MESSAGES.failure("line.xonxoff");
        }
        if (serial.dataBits() < 8) {
            throw MESSAGES.failure("line.seven.bits");
        }
    }

    private static Port port(DeviceSpec spec, SerialSettings serial, Devices devices) throws Dot8Exception {
        if (spec.transport().isEmpty()) {
            return () -> {
                throw MESSAGES.failure("address.malformed", spec);
            };
        }
        return switch (spec.location().isEmpty() ? "" : spec.transport()) {
            case "serial" -> new SerialLine(devices.serialPorts(), spec.location(), serial);
            case "file" -> devices.file(spec.location());
            case "printer" -> devices.printer(spec.location());
            case "tcp" -> TcpPort.at(spec.location(), devices::unacknowledged);
            default -> throw MESSAGES.failure("address.malformed", spec);
        };
    }
}
