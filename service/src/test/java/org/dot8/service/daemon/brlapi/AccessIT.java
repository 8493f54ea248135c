package org.dot8.service.daemon.brlapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.Users;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Who gets the socket, and who gets in. */
class AccessIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private ScreenReader.Socket socket;

    @BeforeEach
    void chooseASocket() {
        socket = ScreenReader.Socket.unused(dot8);
    }

    @Test
    void byDefaultTheDesktopUserGetsInAndOthersDoNot() throws Exception {
        // In a mount namespace of its own, the daemon sees the test's folder as logind's.
        Files.createDirectories(dot8.file("run/systemd/seats"));
        Files.writeString(
                dot8.file("run/systemd/seats/seat0"), "IS_SEAT0=1\nACTIVE=2\nACTIVE_UID=4242\nUIDS=4242 65534\n");
        List<String> command = Users.root("unshare", "-m", "sh", "-c", "mount --bind run /run && exec \"$@\"", "sh");
        command.addAll(
                List.of(Dot8.LAUNCHER.toString(), "serve", "--display", "virtual", "--brlapi", socket.address()));
        Program daemon = dot8.startTool(command.toArray(String[]::new)).awaitError("dot8 is ready");

        assertThat(connect(Users.nobody("nogroup"))).isEqualTo("refused");
        daemon.awaitError("A screen reader of nobody was refused").awaitError("add user:nobody to --brlapi-auth");
        Files.writeString(dot8.file("run/systemd/seats/seat0"), "IS_SEAT0=1\nACTIVE=3\nACTIVE_UID=65534\n");
        assertThat(connect(Users.nobody("nogroup"))).isEqualTo("connected");
    }

    @Test
    void namedRulesAreTheOnlyOnes() throws Exception {
        Program daemon = serve("--brlapi-auth", "user:nobody");
        assertThat(connect(Users.nobody("nogroup"))).isEqualTo("connected");
        assertThat(connect(List.of())).isEqualTo("refused");
        daemon.terminate().succeeded();

        // The peer's primary group is "games", so only the user database can tell that it belongs to "nogroup".
        serve("--brlapi-auth", "group:nogroup");
        assertThat(connect(Users.nobody("games"))).isEqualTo("connected");
        assertThat(connect(List.of())).isEqualTo("refused");
    }

    @Test
    void overTcpOnlyTheRightKeyOpens() throws Exception {
        Files.writeString(dot8.file("key"), "секрет\n");
        Files.writeString(dot8.file("wrong"), "секрет");
        int port;
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        Program daemon =
                dot8.serve("--display", "virtual", "--brlapi", "tcp:127.0.0.1:" + port, "--brlapi-auth", "keyfile:key");
        String host = "127.0.0.1:" + (port - 4101);
        assertThat(new ScreenReader(dot8, List.of(), host, "keyfile:wrong").nextAnswer())
                .isEqualTo("refused");
        daemon.awaitError("127.0.0.1 was refused: its key is wrong; set its BRLAPI_AUTH");
        assertThat(new ScreenReader(dot8, List.of(), host, "keyfile:key").nextAnswer())
                .isEqualTo("connected");
        assertThat(daemon.err()).doesNotContain("секрет");
    }

    @Test
    void aRunningBrlttyIsNamedAndLeftAlone() throws Exception {
        String options = "-n -e -q -f /dev/null -F prefs -U . -W . -P pid -b no -x no -s no -A auth=none,host=";
        Program brltty = dot8.startTool(("/bin/brltty " + options + socket.host()).split(" "));
        Eventually.holds(() -> assertThat(socket.path()).exists());
        Eventually.holds(() -> assertThat(connect(List.of())).isEqualTo("connected"));

        assertThat(dot8.run("serve", "--display", "virtual", "--brlapi", socket.address())
                        .failed(1))
                .contains("taken by BRLTTY", "process " + brltty.process().pid());
        assertThat(connect(List.of())).isEqualTo("connected");
    }

    @Test
    void whatADeadServerLeftIsReplacedEvenIfItsPidIsInUseAgain() throws Exception {
        Program first = serve();
        assertThat(socket.lock()).hasContent(Long.toString(first.process().pid()));
        first.process().destroyForcibly().waitFor();
        Files.writeString(socket.lock(), Long.toString(ProcessHandle.current().pid()));
        Files.setLastModifiedTime(socket.lock(), FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));

        serve();
        assertThat(connect(List.of())).isEqualTo("connected");
    }

    @Test
    void wrongSettingsAreNamed() throws Exception {
        Files.writeString(dot8.file("empty"), "");
        assertThat(dot8.run("serve", "--brlapi", "tcp:localhost").failed(2)).contains("tcp:HOST:PORT");
        assertThat(dot8.run("serve", "--brlapi", "off", "--brlapi-auth", "user:no-such")
                        .failed(2))
                .contains("does not exist");
        assertThat(dot8.run("serve", "--brlapi", "off", "--brlapi-auth", "keyfile:empty")
                        .failed(2))
                .contains("is empty");
        assertThat(dot8.run("serve", "--brlapi", "unix:empty").failed(1)).contains("is not a socket");
        assertThat(dot8.file("empty")).exists();
    }

    @Test
    void onlyTheStartOfALongKeyFileCounts() throws Exception {
        Files.writeString(dot8.file("key"), "k".repeat(4088) + "the rest");
        Files.writeString(dot8.file("start"), "k".repeat(4088));
        Files.writeString(dot8.file("short"), "k".repeat(4087));
        serve("--brlapi-auth", "keyfile:key");

        for (String key : List.of("key", "start", "short")) {
            assertThat(new ScreenReader(dot8, List.of(), socket.host(), "keyfile:" + key).nextAnswer())
                    .as(key)
                    .isEqualTo(key.equals("short") ? "refused" : "connected");
        }
    }

    private Program serve(String... more) throws IOException {
        var arguments = new ArrayList<>(List.of("--display", "virtual", "--brlapi", socket.address()));
        arguments.addAll(List.of(more));
        return dot8.serve(arguments.toArray(String[]::new));
    }

    private String connect(List<String> as) throws IOException {
        return new ScreenReader(dot8, as, socket.host(), "none").nextAnswer();
    }
}
