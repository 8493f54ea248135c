package org.dot8.service.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.ScreenReader;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs Windows programs in a test's surroundings. Register it after the {@link Dot8} that it is given. */
final class Wine implements BeforeEachCallback {
    /** Wine's one user. */
    static final String SID = "S-1-5-21-0-0-0-1000";

    private final Dot8 dot8;
    private Prefix prefix;

    Wine(Dot8 dot8) {
        this.dot8 = dot8;
    }

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        prefix = Prefix.of(context);
        dot8.with(prefix.environment());
    }

    /** Returns Windows' name for a file of this machine. */
    static String path(Path file) {
        return "Z:" + file.toString().replace('/', '\\');
    }

    Prefix prefix() {
        return prefix;
    }

    Path launcher() {
        return prefix.home().resolve("bin/dot8.exe");
    }

    Program startTool(Object program, String... arguments) throws IOException {
        var command = new ArrayList<>(Prefix.FIXED_ADDRESSES);
        command.addAll(List.of("wine", program.toString()));
        command.addAll(List.of(arguments));
        return dot8.startTool(command.toArray(String[]::new));
    }

    Program start(String... arguments) throws IOException {
        return startTool(launcher(), arguments);
    }

    Program.Result run(String... arguments) throws Exception {
        return start(arguments).finish();
    }

    /** Starts the daemon with a state folder of the test's own, and waits until it is ready. */
    Program serve(String... arguments) throws IOException {
        return start(Stream.concat(Stream.of("serve", "--state-dir", "state"), Stream.of(arguments))
                        .toArray(String[]::new))
                .awaitError("dot8 is ready");
    }

    Program startProbe(String... arguments) throws IOException {
        return startTool(prefix.probe(), arguments);
    }

    String probe(String... arguments) throws Exception {
        return startProbe(arguments).finish().succeeded();
    }

    /** Plugs a cable into a port such as {@code com9}. */
    Pty comPort(String name) throws IOException {
        return dot8.adopt(new Pty(prefix.file("dosdevices/" + name)));
    }

    /** Adds a printer, and returns the file to which the spooler sends each of its documents. */
    Path printer(String name) throws Exception {
        Path port = dot8.file("printed");
        String key = "HKLM\\System\\CurrentControlSet\\Control\\Print\\Printers\\" + name;
        for (var value : Map.of(
                        "Name",
                        name,
                        "Port",
                        port.toString(),
                        "Printer Driver",
                        "none",
                        "Print Processor",
                        "winprint",
                        "Datatype",
                        "RAW")
                .entrySet()) {
            startTool("reg", "add", key, "/f", "/v", value.getKey(), "/d", value.getValue())
                    .finish()
                    .succeeded();
        }
        return port;
    }

    /** Returns the real libbrlapi, in tty mode, at the far end of a relay to the pipe that NVDA opens. */
    ScreenReader screenReader() throws IOException {
        var socket = ScreenReader.Socket.unused(dot8);
        Files.createDirectories(socket.path().getParent());
        dot8.startTool(
                "socat",
                "UNIX-LISTEN:" + socket.path(),
                "EXEC:%s wine %s relay //./pipe/BrlAPI0,pipes"
                        .formatted(String.join(" ", Prefix.FIXED_ADDRESSES), prefix.probe()));
        Eventually.holds(() -> assertThat(socket.path()).exists());
        return ScreenReader.enter(dot8, socket);
    }
}
