package org.dot8.service.daemon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.service.rig.Users;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The daemon's life, its configuration and its control socket. */
class DaemonIT {
    private static final String STATUS = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"status\"}\n";
    private static final String QUIET = "displays = [\"virtual\"]\n[brlapi]\nlisten = \"off\"\n";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void servesSocatAndStopsCleanly() throws Exception {
        StandardDisplay display = HidRig.under(dot8).display();
        assertThat(dot8.run("status").failed(1)).contains("No daemon is running", "dot8 serve");
        assertThat(dot8.run("devices").succeeded()).contains("hid-braille@hid:/dev/hidraw0 is plugged in");
        assertThat(display.device().opens()).isZero();
        Program daemon = dot8.serve();

        assertThat(socat(
                        List.of(),
                        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"show\",\"params\":{\"text\":\"Привет\"}}\r\n"))
                .contains("\"id\":1,\"result\"");
        display.awaitText("Привет");
        assertThat(dot8.run("status").succeeded()).contains("table gost", "Example Braille 40", "40 cells");
        assertThat(dot8.run("devices", "--json").succeeded()).contains("\"state\":\"online\"", "\"cells\":40");

        daemon.terminate().succeeded();
        assertThat(dot8.socket()).doesNotExist();
        Eventually.holds(() -> assertThat(display.device().handles()).isZero());
    }

    @Test
    void aSecondDaemonLeavesTheFirstAlone() throws Exception {
        StandardDisplay display = HidRig.under(dot8).display();
        dot8.serve();
        display.awaitText("");
        int opens = display.device().opens();
        assertThat(dot8.run("serve", "--brlapi", "off").failed(1)).contains("taken by another dot8 daemon");

        dot8.with(Map.of("DOT8_SOCKET", dot8.file("second").toString()));
        Program.Result second = dot8.run("serve", "--brlapi", "off", "--state-dir", "other");
        assertThat(second.status()).isOne();
        assertThat(second.err()).contains("/dev/hidraw0 is taken");

        dot8.with(Map.of("DOT8_SOCKET", dot8.socket().toString()));
        assertThat(dot8.run("status").succeeded()).contains("40 cells");
        assertThat(display.device().opens()).isEqualTo(opens);
    }

    @Test
    void theSocketOfAKilledDaemonIsReplacedButNotAUsersFile() throws Exception {
        dot8.serve("--display", "virtual").process().destroyForcibly().waitFor();
        assertThat(dot8.run("status").failed(1)).contains("No daemon is running");
        dot8.serve("--display", "virtual").terminate().succeeded();

        Files.writeString(dot8.socket(), "моё");
        assertThat(dot8.run("serve", "--brlapi", "off").failed(1)).contains("is not a socket");
        assertThat(dot8.socket()).usingCharset(UTF_8).hasContent("моё");
    }

    @Test
    void onlyTheOwnerAndTheConfiguredGroupMayConnect() throws Exception {
        Files.setPosixFilePermissions(dot8.file(""), PosixFilePermissions.fromString("rwxr-xr-x"));
        configure(QUIET);
        dot8.serve("--config", "dot8.toml");
        assertThat(socat(Users.nobody("nogroup"), STATUS)).contains("Permission denied");

        String group = dot8.startTool("id", "-gn").finish().succeeded().strip();
        configure(QUIET + "[control]\ngroup = \"" + group + "\"\n");
        dot8.run("reload").succeeded();
        assertThat(socat(Users.nobody("nogroup"), STATUS)).contains("Permission denied");
        assertThat(socat(Users.nobody(group), STATUS)).contains("\"table\":\"gost\"");
        assertThat(socat(Users.nobody(group), STATUS.replace("status", "reload")))
                .contains("Only root or the daemon's user");
    }

    @Test
    void aMistakeInAReloadNamesItsLineAndChangesNothing() throws Exception {
        configure(QUIET);
        Program daemon = dot8.serve("--config", "dot8.toml");
        String wider = QUIET.replace("virtual", "virtual?cells=80");

        configure(wider + "[cursor]\nblinc = true\n");
        assertThat(dot8.run("reload").failed(1)).contains("dot8.toml", "line 5", "blinc");
        configure(wider + "oops\n");
        signal("HUP", daemon).awaitError("line 4");
        assertThat(dot8.run("status").succeeded()).contains("40 cells");

        // As Notepad saves it.
        configure("\uFEFF" + wider.replace("\n", "\r\n"));
        signal("HUP", daemon).awaitError("has been read again");
        Eventually.holds(() -> assertThat(dot8.run("status").succeeded()).contains("80 cells"));
    }

    @Test
    void aConfigurationFromALaterReleaseIsRefused() throws Exception {
        configure("version = 2\n");
        assertThat(dot8.run("serve", "--config", "dot8.toml").failed(1)).contains("line 1");
        assertThat(dot8.run("serve", "--config", "none.toml").failed(1)).contains("none.toml");
    }

    @Test
    void aMisspeltTableAndAnUnreadableCodeAreNamedWithTheirRemedies() throws Exception {
        configure(QUIET + "[embossers.hall]\ndevice = \"generic@file:hall\"\ntable = \"litrary\"\n");
        assertThat(dot8.run("serve", "--config", "dot8.toml").failed(1)).contains("line 6", "litrary", "literary");

        Files.writeString(dot8.file("dot8.toml"), "# Écoles spécialisées à Genève\n", ISO_8859_1);
        assertThat(dot8.run("serve", "--config", "dot8.toml").failed(1))
                .contains("dot8.toml", "save the file as UTF-8")
                .doesNotContain("--encoding");
    }

    @Test
    void aCommandSaysThatItWaitsForASuspendedDaemon() throws Exception {
        Program daemon = dot8.serve("--display", "virtual");
        signal("STOP", daemon);
        Program status = dot8.start("status");
        try {
            status.awaitError("has not answered");
        } finally {
            signal("CONT", daemon);
        }
        assertThat(status.finish().succeeded()).contains("is running");
    }

    @Test
    void limitsTheLineAndTheConnections() throws Exception {
        dot8.serve("--display", "virtual");
        assertThat(socat(List.of(), "x".repeat((1 << 20) + 1))).contains("limit of 1024 KiB");

        SocketChannel last = null;
        for (int i = 0; i < 24; i++) {
            last = dot8.adopt(SocketChannel.open(UnixDomainSocketAddress.of(dot8.socket())));
        }
        assertThat(dot8.run("status").failed(1)).contains("Too many connections");
        last.close();
        Eventually.holds(() -> dot8.run("status").succeeded());
    }

    @Test
    void aReloadThatFailsHalfWayIsUndone() throws Exception {
        configure(QUIET);
        dot8.serve("--config", "dot8.toml");
        String group = dot8.startTool("id", "-gn").finish().succeeded().strip();
        Files.writeString(dot8.file("taken"), "");

        configure(QUIET.replace("off", "unix:taken") + "[control]\ngroup = '" + group + "'\n");
        assertThat(dot8.run("reload").failed(1)).contains("is not a socket");
        assertThat(Files.getPosixFilePermissions(dot8.socket()))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));

        // The spool is opened last of all, and only for the first embosser.
        Files.createDirectories(dot8.file("state/dot8"));
        Files.writeString(dot8.file("state/dot8/spool"), "");
        configure(QUIET.replace("virtual", "virtual?cells=80") + "[embossers.hall]\ndevice = 'generic@file:lp0'\n");
        assertThat(dot8.run("reload").failed(1)).contains("spool");
        Eventually.holds(() -> assertThat(dot8.run("status").succeeded()).contains("40 cells"));
    }

    private void configure(String toml) throws IOException {
        Files.writeString(dot8.file("dot8.toml"), toml);
    }

    private Program signal(String name, Program daemon) throws Exception {
        dot8.startTool("kill", "-" + name, Long.toString(daemon.process().pid()))
                .finish()
                .succeeded();
        return daemon;
    }

    private String socat(List<String> as, String input) throws Exception {
        var command = new ArrayList<>(as);
        command.addAll(List.of("socat", "-t", "60", "-", "UNIX-CONNECT:" + dot8.socket()));
        Program.Result result = dot8.startTool(command.toArray(String[]::new))
                .send(input.getBytes(UTF_8))
                .finish();
        return result.out() + result.err();
    }
}
