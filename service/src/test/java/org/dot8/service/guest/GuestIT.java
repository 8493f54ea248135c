package org.dot8.service.guest;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.Timeout;

/** The package on a real kernel. Booting and installing take minutes, so all the tests share one guest. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class GuestIT {
    private static final Gadget BAUM = Gadget.stream("Ftdi", "0904:3000", "baum");

    private static Guest guest;
    private static Runnable unplugBaum;
    private static UsbDisplay display;

    @BeforeAll
    @Timeout(value = 20, unit = MINUTES)
    static void installWithDisplaysPluggedIn() throws Exception {
        guest = new Guest();
        display = UsbDisplay.plugged(guest);
        unplugBaum = BAUM.plugInto(guest);
        guest.await("lsusb -d 0904:3000; ls /dev/hidraw*", "/dev/hidraw");
        guest.installDot8();
        new Session(guest, display).prepareAccount();
    }

    @AfterAll
    static void powerOff() throws InterruptedException {
        if (guest != null) {
            guest.close();
        }
    }

    @Test
    void theLoginPromptIsOnThemOnceThePackageIsInstalled() {
        display.awaitText("guest login: ‸");
        BAUM.model().awaitCells(display.cells());
        unplugBaum.run();
        assertThat(guest.sh("grep -E '^(CapEff|NoNewPrivs|Seccomp):' /proc/$(pgrep -u dot8 java)/status | xargs"))
                .isEqualTo("CapEff: 0000000000000000 NoNewPrivs: 1 Seccomp: 2");
    }

    @Nested
    @Order(1)
    class AtTheConsole extends ConsoleWork {
        AtTheConsole() {
            super(guest, display);
        }
    }

    @Nested
    @Order(2)
    class Guards extends ConsoleGuards {
        Guards() {
            super(guest, display);
        }
    }

    @Nested
    @Order(3)
    class Devices extends DeviceLife {
        Devices() {
            super(guest, display);
        }
    }

    @Nested
    @Order(4)
    class AtTheEnd {
        @Test
        void purgingLeavesNothingBehind() {
            guest.sh("rm -r /etc/systemd/system/dot8.service.d " + Guest.ARCHIVER + "; dpkg --remove dot8");
            assertThat(guest.attempt("pgrep --uid dot8").output()).isEmpty();
            guest.sh("test -e /etc/dot8/dot8.toml -a -d /var/lib/dot8");

            guest.sh("dpkg --purge dot8");
            assertThat(guest.sh("""
                            find /etc /var/{cache,lib} /usr/{bin,lib,share} -maxdepth 4 -name '*dot8*'
                            find /var/lib/BrlAPI -mindepth 1
                            find /dev/uinput -user dot8""")).isEmpty();
        }
    }
}
