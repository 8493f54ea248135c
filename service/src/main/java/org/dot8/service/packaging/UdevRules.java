package org.dot8.service.packaging;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.adapters.display.Catalogue;
import org.dot8.core.device.UsbId;

/** The rules that open the displays' device nodes, and no others. */
final class UdevRules {
    private static final String TEMPLATE = """
            # Braille displays, for dot8. Generated from its catalogue, without generic chips.
            ACTION=="remove", GOTO="dot8_end"
            SUBSYSTEM=="hidraw", GOTO="dot8_hid"
            SUBSYSTEM=="tty", GOTO="dot8_serial"
            SUBSYSTEM=="usb", ENV{DEVTYPE}=="usb_device", GOTO="dot8_usb"
            GOTO="dot8_end"

            LABEL="dot8_hid"
            PROGRAM=="dot8-hid-kind $sys$devpath/device/report_descriptor", ENV{.DOT8_KIND}="$result"
            ENV{.DOT8_KIND}=="braille", GOTO="dot8_grant"
            # Over Bluetooth, HumanWare's displays have the ID of any Linux device.
            ENV{.DOT8_KIND}=="humanware", KERNELS=="*:1D6B:0246.*", GOTO="dot8_grant"
            # Some displays are keyboards too, under the same ID.
            ENV{.DOT8_KIND}=="keyboard", GOTO="dot8_end"
            %sGOTO="dot8_end"

            LABEL="dot8_serial"
            %sGOTO="dot8_end"

            LABEL="dot8_usb"
            %s%sGOTO="dot8_end"

            # FTDI's chips, under IDs that its driver has to be told of. The port that then appears is granted above.
            LABEL="dot8_ftdi"
            RUN{builtin}+="kmod load ftdi_sio"
            RUN+="/bin/sh -c 'cd /sys/bus/usb-serial/drivers/ftdi_sio && \
            { grep -qx $attr{idVendor}.$attr{idProduct} new_id || echo $attr{idVendor} $attr{idProduct} >new_id; }'"
            GOTO="dot8_end"

            # For the service, or else for whoever sits at the machine. Never for the group dot8: the node tells what
            # is typed, and who keeps it open gets the next user's password.
            LABEL="dot8_grant"
            OWNER="dot8", ENV{ID_MM_DEVICE_IGNORE}="1"
            TEST!="/etc/systemd/system/multi-user.target.wants/dot8.service", TAG+="uaccess"

            LABEL="dot8_end"
            """;

    private static final String USB_DEVICE = "ATTR{idVendor}==\"%04x\", ATTR{idProduct}==\"%04x\"";

    private UdevRules() {}

    static String of(List<Catalogue.Entry> catalogue) {
        List<Catalogue.Entry> displays =
                catalogue.stream().filter(Catalogue.Entry::isDetected).toList();
        return TEMPLATE.formatted(
                grants(displays, "hid", "KERNELS==\"*:%04X:%04X.*\""),
                grants(displays, "serial", "ATTRS{idVendor}==\"%04x\", ATTRS{idProduct}==\"%04x\""),
                grants(displays, "usb", USB_DEVICE),
                rules(displays.stream().filter(Catalogue.Entry::unlistedFtdi), USB_DEVICE, "dot8_ftdi"));
    }

    private static String grants(List<Catalogue.Entry> displays, String transport, String match) {
        return rules(displays.stream().filter(display -> display.transport().equals(transport)), match, "dot8_grant");
    }

    private static String rules(Stream<Catalogue.Entry> displays, String match, String label) {
        return displays.map(display -> "# " + display.models() + "\n"
                        + display.ids().stream()
                                .map(id -> rule(match, id) + names(display) + ", GOTO=\"" + label + "\"\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }

    private static String rule(String match, UsbId id) {
        return String.format(Locale.ROOT, match, id.vendor(), id.product());
    }

    private static String names(Catalogue.Entry display) {
        return display.names()
                .map(names -> ", ATTRS{manufacturer}==\"%s\", ATTRS{product}==\"%s\""
                        .formatted(names.manufacturer(), names.product()))
                .orElse("");
    }
}
