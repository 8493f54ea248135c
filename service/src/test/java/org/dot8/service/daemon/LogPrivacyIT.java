package org.dot8.service.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.RawSocket;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What is displayed, typed or printed may be a password, so it reaches the log only with {@code --trace}. */
class LogPrivacyIT {
    private static final String SECRET = "пароль";

    /** A word in ASCII, a sign that no table has, its code, and the names of typed keys. */
    private static final List<String> DISGUISES = List.of("hunter", "\u2603", "2603", "Dot1");

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void notEvenTheVerboseLogHoldsIt() throws Exception {
        assertThat(logOfASession("--verbose"))
                .contains("DEBUG")
                .doesNotContainIgnoringCase(SECRET.substring(0, 3))
                .doesNotContain(DISGUISES)
                .doesNotContainPattern("[\u2800-\u28FF]");
    }

    @Test
    void tracingShowsIt() throws Exception {
        assertThat(logOfASession("--trace")).contains(Standard.cells(SECRET), "Dot1");
    }

    private String logOfASession(String level) throws Exception {
        StandardDisplay display = HidRig.under(dot8).display();
        var socket = ScreenReader.Socket.unused(dot8);
        Program daemon = dot8.serve(
                level, "--brlapi", socket.address(), "--embosser", "hall=generic@file:" + dot8.file("paper"));

        ScreenReader reader = ScreenReader.enter(dot8, socket).write(SECRET + " hunter");
        display.awaitText(SECRET + " hunter");
        display.tap("Dot1", "Dot2", "Dot3", "Dot4");
        reader.nextKey();
        reader.write("\u2603");
        reader.leave();

        try (var control = new RawSocket(dot8.socket())) {
            control.call("show", Map.of("text", SECRET));
            display.awaitText(SECRET);
            display.device().unplug();
            display.device().plug();
            display.awaitText(SECRET);
            control.call("print", Map.of("text", SECRET));
            Eventually.holds(() -> assertThat(dot8.file("paper")).isNotEmptyFile());
            mistakes(control, socket);
        }
        Program.Result result = daemon.terminate();
        return result.succeeded() + result.err();
    }

    /** A refusal tends to quote what was refused. */
    private static void mistakes(RawSocket control, ScreenReader.Socket socket) throws Exception {
        for (byte[] line : List.of(
                RawSocket.request("print", Map.of("table", "gost", "text", "hunter \u2603 " + SECRET)),
                RawSocket.request("show", Map.of("data", SECRET)),
                RawSocket.request(SECRET, Map.of()),
                ("{\"text\": \"" + SECRET + "\n").getBytes(UTF_8))) {
            assertThat(control.ask(line).has("error")).isTrue();
        }
        try (var client = new RawSocket(socket.path())) {
            client.offer(RawSocket.handshake());
            client.offer(RawSocket.packet('w', ("hunter" + SECRET).getBytes(UTF_8)));
            client.offer(SECRET.repeat(2).getBytes(UTF_8));
        }
    }
}
