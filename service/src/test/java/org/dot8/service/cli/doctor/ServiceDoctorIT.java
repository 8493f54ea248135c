package org.dot8.service.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.util.stream.Collectors;
import org.dot8.service.rig.Container;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Breaks an installed service in one way after another, and mends it with nothing but the doctor's commands. */
class ServiceDoctorIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private Container machine;

    @Test
    void itsCommandsMendTheService() throws Exception {
        machine = Container.boot(dot8);
        installsBesideBrltty();
        mend("BRLTTY holds the screen readers' socket", "sudo systemctl disable --now brltty");
        machine.sh("dot8 status; systemctl stop dot8");
        leaveAStaleSocket();
        mend("The service", "sudo systemctl restart dot8");
        mend("anna is not in the group dot8", "sudo adduser anna dot8");
        assertThat(machine.as("anna", "dot8 doctor").succeeded()).contains("/var/lib/BrlAPI/0", "No problem");

        assertThat(machine.as("root", "setpriv --reuid anna --regid anna --clear-groups --reset-env dot8 doctor")
                        .out())
                .contains("after this session began; log in again");

        mendsAnEmbosser();
        namesAMistakeThatStopsTheService();
        helpsAUserOfTheTarball();
    }

    private void installsBesideBrltty() throws Exception {
        machine.sh("""
                printf 'braille-driver no\\nscreen-driver no\\n' >/etc/brltty.conf
                systemctl enable --now brltty""");
        machine.await("ls /var/lib/BrlAPI", "0");
        String brltty = machine.sh("pgrep --exact brltty");

        Program.Result installed = machine.as("root", "dpkg --install dot8.deb");
        installed.succeeded();
        assertThat(installed.err()).contains("sudo dot8 doctor");
        assertThat(machine.sh("pgrep --exact brltty; test -S /var/lib/BrlAPI/0"))
                .isEqualTo(brltty);
        machine.sh("sed -i '1i displays = \"virtual\"' /etc/dot8/dot8.toml; systemctl stop dot8");
    }

    private void leaveAStaleSocket() throws Exception {
        machine.sh("""
                cd /var/lib/BrlAPI; rm -f 0; echo 4194305 >.0
                /usr/bin/python3 -c 'import socket; socket.socket(socket.AF_UNIX).bind("0")'""");
    }

    private void mendsAnEmbosser() throws Exception {
        machine.sh("""
                printf '[embossers."зал"]\\ndevice = "generic@serial:/dev/embosser"\\n' >>/etc/dot8/dot8.toml
                systemctl reload dot8; systemctl start cups""");
        assertThat(machine.as("anna", "dot8 doctor").out()).contains("/dev/embosser is not connected");

        machine.sh("systemd-run socat -u PTY,raw,link=/dev/embosser,group=tape,mode=660 CREATE:/run/paper");
        machine.await("stat --dereference --format %G /dev/embosser", "tape");
        mend("The service may not open /dev/embosser", "sudo adduser dot8 tape");
        mend("зал has no CUPS queue", "sudo lpadmin -p 'зал' -E -v dot8:/");
        machine.sh("cupsdisable зал");
        mend("The CUPS queue зал is stopped", "sudo cupsenable");
        assertThat(machine.as("anna", "dot8 doctor").succeeded()).contains("The CUPS queue зал is ready");

        machine.as("anna", "echo мир | lp -d зал").succeeded();
        machine.await("cat /run/paper", "MIR");
    }

    private void namesAMistakeThatStopsTheService() throws Exception {
        machine.sh("sed -i '1i tabel = 1' /etc/dot8/dot8.toml; systemctl restart dot8 || true");
        Eventually.holds(() -> assertThat(machine.as("anna", "dot8 doctor").out())
                .contains("The service could not start. /etc/dot8/dot8.toml, line 1:", "tabel"));
    }

    private void helpsAUserOfTheTarball() throws Exception {
        Files.copy(Container.built(".tar.gz"), dot8.file("dot8.tar.gz"));
        machine.sh("""
                dpkg --purge dot8; mkdir /opt/dot8; tar xf dot8.tar.gz --strip-components 1 -C /opt/dot8
                ln -s /opt/dot8/bin/dot8 /usr/local/bin; mknod -m 600 /dev/display c 240 0
                install -d -o anna /run/dot8""");
        leaveAStaleSocket();
        machine.start("anna", "dot8 serve --display baum@serial:/dev/display").awaitError("dot8 is ready");

        mend("left /var/lib/BrlAPI/0 behind", "sudo rm -f");
        // The container has no udev to reload.
        machine.sh("ln -s /bin/true /usr/local/bin/udevadm");
        mend("the udev rules are missing", "sudo cp /opt/dot8/share/udev/70-dot8.rules");
        assertThat(machine.as("anna", "dot8 doctor").out()).contains("apply the udev rules");
    }

    /** Runs the commands of the first problem, as the doctor's last line advises. */
    private void mend(String problem, String command) throws Exception {
        Program.Result doctor = machine.as("anna", "dot8 doctor --json");
        assertThat(doctor.status()).as(doctor.toString()).isOne();
        JsonObject first =
                JsonParser.parseString(doctor.out()).getAsJsonArray().get(0).getAsJsonObject();
        assertThat(first.get("text").getAsString()).as(doctor.out()).contains(problem);
        String commands = first.getAsJsonArray("details").asList().stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining("\n"));
        assertThat(commands).contains(command);
        machine.sh(commands.replace("sudo ", ""));
    }
}
