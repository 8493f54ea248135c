package org.dot8.service.guest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dot8.adapters.display.Catalogue;
import org.dot8.service.displays.Models;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Devices come, go and lose their power, under a daemon that is in its unit's sandbox. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class DeviceLife {
    private static final int FREE_PORTS = 9;
    private static final String WARNINGS = "journalctl -b -u dot8 -o cat | grep -E '^(WARN|ERROR)' || true";

    /** Keeps what it is sent, and says nothing. */
    private static final class Recorder implements Guest.Firmware {
        volatile String received = "";

        @Override
        public void reset(Consumer<byte[]> host) {}

        @Override
        public synchronized void receive(byte[] data) {
            received += new String(data, ISO_8859_1);
        }
    }

    private final Guest guest;
    private final UsbDisplay display;
    private final List<Runnable> plugs = new ArrayList<>();
    private final List<Gadget> gadgets = Gadget.assortment();

    DeviceLife(Guest guest, UsbDisplay display) {
        this.guest = guest;
        this.display = display;
    }

    /** The kernel's FTDI driver knows none of these IDs by itself. */
    @Test
    @Order(1)
    void everyBaumOnItsOwnFtdiIdGetsAPort() {
        showLines();
        List<String> ids = Catalogue.entries().stream()
                .filter(entry ->
                        entry.driver().equals("baum") && entry.transport().equals("serial") && !entry.stockChip())
                .flatMap(entry -> entry.ids().stream().map(Object::toString))
                .toList();
        assertThat(ids).hasSizeGreaterThanOrEqualTo(17);

        for (int first = 0; first < ids.size(); first += FREE_PORTS) {
            List<Gadget> baums = ids.stream()
                    .skip(first)
                    .limit(FREE_PORTS)
                    .map(id -> Gadget.stream("Ftdi", id, "baum"))
                    .toList();
            List<Runnable> unplugs =
                    baums.stream().map(baum -> baum.plugInto(guest)).toList();
            baums.forEach(baum -> baum.model().awaitText("Строка 0"));
            unplugs.forEach(Runnable::run);
        }
    }

    @Test
    @Order(2)
    void eachKindOfTransportCarriesCellsAndKeys() {
        showLines();
        long earlier = guest.sh(WARNINGS).lines().count();
        plugAll();
        useAll();
        // The last test's unplugs may be logged only now.
        assertThat(guest.sh(WARNINGS).lines().skip(earlier)).allMatch(line -> line.matches(".*ttyUSB.*cable.*"));
    }

    @Test
    @Order(3)
    void aReplugBringsTheLineBack() {
        showLines();
        plugs.forEach(Runnable::run);
        plugAll();
        useAll();
    }

    @Test
    @Order(4)
    void wakingBringsTheLineBackWithNoKeyPressed() {
        showLines();
        awaitOnAll("Строка 0");
        guest.sh("date --set '+1 hour'");
        guest.sleepAndWake();
        useAll();
        assertThat(guest.sh("journalctl -u dot8 | grep -c 'woken from sleep'")).isEqualTo("1");
    }

    @Test
    @Order(5)
    void aGenericAdapterAndAPrinterAreLeftAloneUntilTheyAreNamed() {
        showLines();
        var stranger = new Recorder();
        var embosser = new Recorder();
        guest.plug("Ftdi", "0403:6001", Map.of("name", "Stranger"), stranger);
        guest.plug("Printer", "1209:0002", Map.of(), embosser);
        guest.await("stat -Lc %U /dev/serial/by-id/*Stranger* /dev/usb/lp* | xargs", "root root");

        var seika = new Gadget("Ftdi", "0403:6001", Map.of("name", "Named"), Models.seika3());
        seika.plugInto(guest);
        guest.sh("""
                cp /etc/dot8/dot8.toml /run/dot8.toml
                port=/dev/serial/by-id/usb-Test_rig_Named_0001-if00-port0
                sed -i "1i displays = ['auto', 'seika@serial:$port?parity=odd']" /etc/dot8/dot8.toml
                printf '[embossers.hall]\\ndevice = "generic@file:%s"\\n' /dev/usb/lp* >>/etc/dot8/dot8.toml
                systemctl reload dot8
                # After the reboot the printer may have another number.
                cp /run/dot8.toml /etc/dot8/dot8.toml""");
        seika.model().awaitText("Строка 0");
        assertThat(embosser.received).isEmpty();

        guest.sh("echo мир | dot8 print");
        // мир is dots 134, 24 and 1235.
        Eventually.holds(() -> assertThat(embosser.received).contains("MIR"));
        assertThat(stranger.received).isEmpty();
    }

    @Test
    @Order(6)
    void afterARebootEveryDisplayWorksFromTheLoginPromptOn() {
        guest.reboot();
        display.awaitText("guest login: ‸");
        display.type("us");
        display.awaitText("guest login: us‸");
        display.chord(17);
        display.chord(17);
        awaitOnAll("Debian GNU/Linux 12 guest tty1");
        assertThat(guest.sh(WARNINGS)).isEmpty();
        assertThat(guest.sh("dot8 doctor")).contains("No problem");
    }

    /** The terminal is no wider than any display, so that each pan brings the next line. */
    private void showLines() {
        guest.sh("""
                exec >/dev/tty9; udevadm settle
                stty cols 32 <&1; printf '\\033c'; printf 'Строка %d\\n' {0..9}; chvt 9""");
        display.chord(125);
        display.awaitText("‸");
        display.chord(123);
        display.awaitText("Строка 0");
    }

    private void plugAll() {
        plugs.clear();
        gadgets.forEach(gadget -> plugs.add(gadget.plugInto(guest)));
    }

    private void useAll() {
        awaitOnAll("Строка 0");
        for (int i = 0; i < gadgets.size(); i++) {
            gadgets.get(i).model().panRight();
            awaitOnAll("Строка " + (i + 1));
        }
    }

    private void awaitOnAll(String text) {
        display.awaitText(text);
        gadgets.forEach(gadget -> gadget.model().awaitText(text));
    }
}
