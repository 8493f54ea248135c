package org.dot8.service.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import org.dot8.service.rig.Container;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.StandardDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The life of the package on a machine with systemd, with the daemon inside its unit's hardening. */
class InstallIT {
    private static final String MAIN_PID = "systemctl show dot8 --property MainPID --value";
    private static final String JOURNAL = "journalctl --unit dot8 --output cat";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private Container machine;
    private StandardDisplay display;

    @Test
    void servesFromInstallationToPurge() throws Exception {
        bootWithADisplay();
        installs();
        showsForMembersOfTheGroup();
        admitsTheDesktopUserAndKeepsHerThroughReloads();
        refusesAWrongKeyAndSaysWhy();
        keepsAQueuedJobThroughAnUpgrade();
        opensThePrintRoomWhenAsked();
        comesBackAfterACrash();
        remakesTheClassArchiveForANewJava();
        purges();
    }

    private void bootWithADisplay() throws Exception {
        HidRig bus = dot8.adopt(new HidRig());
        display = bus.display();
        Path rig = Path.of(bus.environment().get("HIDRIG_SOCKET")).getParent();
        machine = Container.boot(dot8, rig);
        String environment = bus.environment().entrySet().stream()
                .map(variable -> "Environment=\"" + variable + "\"\n")
                .collect(Collectors.joining());
        Files.writeString(dot8.file("rig.conf"), "[Service]\nBindPaths=" + rig + "\n" + environment);
        machine.sh("chmod -R go+rwX " + rig + "; install -D -m 644 -t /etc/systemd/system/dot8.service.d rig.conf");
    }

    private void installs() throws Exception {
        assertThat(machine.as("root", "dpkg --install dot8.deb")).satisfies(installed -> {
            assertThat(installed.err()).doesNotContain("dot8:");
            installed.succeeded();
        });

        // No waiting: the installation returns when the daemon has said that it is ready.
        assertThat(machine.sh("dot8 status")).contains("Example Braille 40");
        assertThat(machine.sh("ps -o user= -p $(" + MAIN_PID + ")")).isEqualTo("dot8");
        assertThat(machine.sh("systemctl is-enabled dot8")).isEqualTo("enabled");
        assertThat(machine.sh("systemd-analyze verify dot8.service 2>&1")).doesNotContain("dot8");
        machine.sh("systemd-analyze security --threshold 24 dot8.service");
        assertThat(machine.sh("find /usr/lib/dot8 /var/cache/dot8 ! -type l \\( ! -user root -o -perm /022 \\)"))
                .isEmpty();
        assertThat(machine.sh("man dot8")).contains("dot8 doctor", "--embosser");
        assertThat(machine.sh("man --locale ru dot8")).contains("КОМАНДЫ");
    }

    private void showsForMembersOfTheGroup() throws Exception {
        assertThat(machine.as("anna", "dot8 show Привет").failed(1)).contains("adduser");
        machine.sh("adduser anna dot8");
        machine.as("anna", "dot8 show Привет").succeeded();
        display.awaitText("Привет");
        machine.as("anna", "dot8 show ' '").succeeded();
    }

    private void admitsTheDesktopUserAndKeepsHerThroughReloads() throws Exception {
        assertThat(screenReader("none").finish().out()).contains("refused");
        machine.await(JOURNAL, "add user:anna");

        // The container has no seat, so this stands in for logind.
        machine.sh("mkdir -p /run/systemd/seats; echo ACTIVE_UID=$(id -u anna) >/run/systemd/seats/seat0");
        Program orca = screenReader("none").awaitOutput("connected");
        orca.sendLine("c.enterTtyModeWithPath(), c.writeText('Рабочий стол')");
        display.awaitText("Рабочий стол");

        machine.sh("cp /etc/dot8/dot8.toml good.toml; sed -i '1i tabel = 1' /etc/dot8/dot8.toml");
        assertThat(machine.as("root", "systemctl reload dot8").status()).isNotZero();
        machine.await(JOURNAL, "/etc/dot8/dot8.toml, line 1:");
        machine.sh("cp good.toml /etc/dot8/dot8.toml; systemctl reload dot8");

        orca.sendLine("c.writeText('Всё ещё здесь')");
        display.awaitText("Всё ещё здесь");
        orca.finish().succeeded();
    }

    private void refusesAWrongKeyAndSaysWhy() throws Exception {
        machine.sh("""
                echo right >/etc/dot8.key; echo wrong >/etc/other.key
                printf '[brlapi]\\nauth = ["keyfile:/etc/dot8.key"]\\n' >>/etc/dot8/dot8.toml
                systemctl reload dot8""");
        assertThat(screenReader("keyfile:/etc/other.key").finish().out()).contains("refused");
        machine.await(JOURNAL, "its key is wrong; set its BRLAPI_AUTH");
        assertThat(screenReader("keyfile:/etc/dot8.key").finish().out()).contains("connected");
    }

    private void keepsAQueuedJobThroughAnUpgrade() throws Exception {
        machine.sh("""
                printf '[embossers.hall]\\ndevice = "generic@serial:/dev/embosser"\\n' >>/etc/dot8/dot8.toml
                systemctl reload dot8""");
        machine.as("anna", "echo мир | dot8 print").succeeded();
        String before = machine.sh(MAIN_PID);

        machine.sh("""
                dpkg-deb --raw-extract dot8.deb /run/next
                sed -i 's/^Version: .*/&+next/' /run/next/DEBIAN/control
                dpkg-deb -Znone --build /run/next /run/next.deb
                dpkg --install /run/next.deb""");

        assertThat(machine.sh(MAIN_PID)).isNotIn(before, "0");
        assertThat(machine.as("anna", "dot8 jobs --json").succeeded()).contains("\"queued\"", "\"anna\"");
        machine.sh("systemd-run socat -u PTY,raw,link=/dev/embosser,group=dialout,mode=660 CREATE:/run/paper");
        // мир is dots 134, 24 and 1235.
        machine.await("cat /run/paper", "MIR");
        assertThat(machine.sh("grep -oE '/[^ ]*/lib(jnidispatch|hidapi|jSerialComm).so' /proc/$(" + MAIN_PID
                                + ")/maps | sort -u")
                        .lines())
                .hasSize(3)
                .allMatch(library -> library.startsWith("/usr/lib/dot8/lib/native/"));
    }

    private void opensThePrintRoomWhenAsked() throws Exception {
        assertThat(machine.sh("systemctl show dot8-room --property ActiveState,UnitFileState | sort | xargs"))
                .isEqualTo("ActiveState=inactive UnitFileState=disabled");
        machine.sh("xmllint --noout /usr/share/dot8/avahi/dot8-room.service");
        machine.sh("systemd-analyze security --threshold 24 dot8-room.service; systemctl enable --now dot8-room");
        machine.await("journalctl --unit dot8-room --output cat", "The print room is ready");

        String print = "ipptool -t -f /run/letter.txt ipp://127.0.0.1:8631/ipp/print/hall print-job.test";
        machine.sh("echo дом >/run/letter.txt; chmod 644 /run/letter.txt");
        assertThat(machine.as("daemon", print).out()).contains("client-error-forbidden");
        assertThat(machine.as("anna", print).out()).contains("PASS");
        // дом is dots 145, 135 and 134.
        machine.await("cat /run/paper", "DOM");
        assertThat(machine.as("anna", "dot8 jobs").succeeded()).contains("anna via dot8-room");
    }

    private void comesBackAfterACrash() throws Exception {
        machine.sh("kill -KILL $(" + MAIN_PID + ")");
        machine.await(
                "systemctl show dot8 --property NRestarts,SubState | sort | xargs", "NRestarts=1 SubState=running");
        machine.as("anna", "dot8 show Снова").succeeded();
        display.awaitText("Снова");
    }

    private void remakesTheClassArchiveForANewJava() throws Exception {
        String classes = "DOT8_JAVA_OPTS=-Xlog:class+load dot8 --version";
        String shared = "org.dot8.service.Main source: shared objects file";
        machine.sh("rm /var/cache/dot8/classes.jsa; echo of another JVM >/var/cache/dot8/classes.jsa");
        assertThat(machine.sh("dot8 --version 2>&1")).matches("dot8 \\S+");
        assertThat(machine.sh(classes)).doesNotContain(shared);

        machine.sh("""
                mkdir -p /run/java/{DEBIAN,usr/lib/jvm/other}
                printf 'Package: java\\nVersion: 1\\nArchitecture: all\\n' >/run/java/DEBIAN/control
                dpkg-deb --build /run/java /run/java.deb
                dpkg --install /run/java.deb""");
        assertThat(machine.as("anna", classes).succeeded()).contains(shared);
    }

    private void purges() throws Exception {
        machine.sh("rm -r /etc/systemd/system/dot8.service.d; dpkg --remove dot8");
        assertThat(machine.as("root", "pgrep --uid dot8,dot8-room").out()).isEmpty();
        machine.sh("test -e /etc/dot8/dot8.toml -a -d /var/lib/dot8/spool");

        machine.sh("rm /etc/dot8.key; dpkg --purge dot8");
        String places = "/etc /var/cache/dot8 /var/lib /usr/bin /usr/lib /usr/share";
        assertThat(machine.as("root", "find " + places + " -maxdepth 4 -regex '.*/\\(70-\\)?dot8.*\\|.*/BrlAPI/.*'")
                        .out())
                .isEmpty();
    }

    private Program screenReader(String auth) throws Exception {
        Files.copy(
                Dot8.CHECKOUT.resolve("rigs/brlapi-client.py"),
                dot8.file("client.py"),
                StandardCopyOption.REPLACE_EXISTING);
        machine.sh("install -m 644 client.py /run");
        return machine.start("anna", "/usr/bin/python3 /run/client.py :0 " + auth);
    }
}
