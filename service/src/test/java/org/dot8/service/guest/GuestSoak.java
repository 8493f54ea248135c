package org.dot8.service.guest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The package at work on a real kernel, round after round: the console in six dots and in eight, a replug, and a job
 * from the print room to a USB embosser. Only {@code scripts/soak} runs it.
 */
class GuestSoak {
    private static final Duration LENGTH = Duration.ofSeconds(Long.getLong("soak.seconds", 600));
    private static final long RESIDENT_SLACK_KIB = 8 * 1024;
    private static final String EMBOSS = """
            python3 - <<'END'
            import re, urllib.request as web
            def post(url, **fields):
                parts = [f'--b\\r\\nContent-Disposition: form-data; name="{n}"\\r\\n\\r\\n{v}\\r\\n' for n, v in fields.items()]
                form = ("".join(parts) + "--b--\\r\\n").encode()
                return web.urlopen(web.Request(url, form, {"Content-Type": "multipart/form-data; boundary=b"})).url
            room = "http://127.0.0.1:8631/"
            token = re.search('name="token" value="([^"]*)', web.urlopen(room).read().decode())[1]
            draft = post(room, token=token, embosser="hall", table="literary", text="мир")
            post(draft.split("?")[0] + "/emboss", token=token, seen=1)
            END""";

    private record Usage(long residentKiB, long threads, long descriptors) {}

    private final List<String> paper = new CopyOnWriteArrayList<>();
    private final Gadget baum = Gadget.stream("Ftdi", "0403:fe72", "baum");
    private Guest guest;
    private UsbDisplay display;
    private Session session;

    @AfterEach
    void powerOff() throws InterruptedException {
        guest.close();
    }

    @Test
    @Timeout(value = 7, unit = TimeUnit.DAYS)
    void theDaemonEndsAsItBegan() throws Exception {
        setUp();
        var usages = new ArrayList<Usage>();
        for (Instant end = Instant.now().plus(LENGTH);
                usages.size() < 4 || Instant.now().isBefore(end); ) {
            round(usages.size() + 1);
            usages.add(usage());
            System.out.printf("Round %d: %s%n", usages.size(), usages.get(usages.size() - 1));
        }

        Usage warm = usages.get(usages.size() / 2 - 1);
        Eventually.holds(() -> {
            Usage last = usage();
            assertThat(last.threads()).isLessThanOrEqualTo(warm.threads());
            assertThat(last.descriptors()).isLessThanOrEqualTo(warm.descriptors());
            assertThat(last.residentKiB()).isLessThan(warm.residentKiB() + RESIDENT_SLACK_KIB);
        });
        assertThat(guest.sh("journalctl -u dot8 -u dot8-room -o cat")).doesNotContain("ERROR", "Exception");
        assertThat(guest.sh("systemctl show --value -p NRestarts dot8 dot8-room | xargs"))
                .isEqualTo("0 0");
    }

    private void setUp() throws IOException {
        guest = new Guest();
        display = UsbDisplay.plugged(guest);
        guest.plug("Printer", "1209:0002", Map.of(), new Guest.Firmware() {
            @Override
            public void reset(Consumer<byte[]> host) {}

            @Override
            public void receive(byte[] data) {
                paper.add(new String(data, ISO_8859_1));
            }
        });
        guest.installDot8();
        guest.sh("""
                printf '[embossers.hall]\\ndevice = "generic@file:%s"\\n' /dev/usb/lp* >>/etc/dot8/dot8.toml
                systemctl reload dot8
                mkdir /etc/systemd/system/dot8-room.service.d
                printf '[Service]\\nEnvironment="OPTIONS=--time-limit 600"\\n' >/etc/systemd/system/dot8-room.service.d/slow.conf
                systemctl daemon-reload; systemctl start dot8-room""");
        guest.sh(
                "until socat -u /dev/null TCP:127.0.0.1:8631 2>/dev/null; do systemctl -q is-active dot8-room; sleep 3; done");
        session = new Session(guest, display);
        session.prepareAccount();
        session.logIn();
    }

    private void round(int round) {
        Runnable unplug = baum.plugInto(guest);
        session.run("seq 100");
        session.run("echo дом 25");
        display.chord(17);
        baum.model().awaitText("дом 25");

        display.chord(12458);
        display.awaitDots("145 135 134 0 3456 12 15");
        guest.sh(EMBOSS);
        // мир is dots 134, 24 and 1235.
        Eventually.holds(
                () -> assertThat(String.join("", paper).split("MIR", -1)).hasSize(round + 1));
        display.chord(12457);
        display.awaitText("дом 25");
        unplug.run();
        session.run("clear");
    }

    private Usage usage() {
        String[] numbers = guest.sh("""
                cd /proc/$(systemctl show --value -p MainPID dot8)
                echo $(awk '/^(VmRSS|Threads):/ { print $2 }' status) $(ls fd | wc -l)""").split(" ", -1);
        return new Usage(Long.parseLong(numbers[0]), Long.parseLong(numbers[1]), Long.parseLong(numbers[2]));
    }
}
