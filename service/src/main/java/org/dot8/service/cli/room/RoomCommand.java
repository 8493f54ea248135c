package org.dot8.service.cli.room;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.platform.LocalUsers;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Logging;
import org.dot8.service.cli.Terminal;
import org.dot8.service.config.ConfigFile;
import org.dot8.service.config.UsageException;
import org.dot8.service.platform.Platform;
import org.dot8.service.room.access.Entrance;
import org.dot8.service.room.access.Gate;
import org.dot8.service.room.access.LocalGate;
import org.dot8.service.room.access.PasswordGate;
import org.dot8.service.room.access.Passwords;
import org.dot8.service.room.http.Server;
import org.dot8.service.room.http.Tls;
import org.dot8.service.room.ipp.Printers;
import org.dot8.service.room.press.Press;
import org.dot8.service.room.press.Uploads;
import org.dot8.service.room.queue.Queues;
import org.dot8.service.room.web.Pages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the print room until it is told to stop. */
@Command(name = "room")
public final class RoomCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(RoomCommand.class);
    private static final Pattern ADDRESS = Pattern.compile("(\\[[^]]+]|[^:]+):(\\d{1,5})");
    private static final int LONGEST_TIME_LIMIT = 600;

    @Option(names = "--listen", paramLabel = "HOST:PORT")
    String listen = "127.0.0.1:8631";

    @Option(names = "--certificate", paramLabel = "FILE")
    @Nullable
    Path certificate;

    @Option(names = "--key", paramLabel = "FILE")
    @Nullable
    Path key;

    @Option(names = "--passwords", paramLabel = "FILE")
    @Nullable
    Path passwords;

    @Option(names = "--set-password", paramLabel = "NAME")
    @Nullable
    String newcomer;

    @Option(names = "--time-limit", paramLabel = "SECONDS")
    int timeLimit = 60;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (newcomer == null) {
            serve();
        } else if (passwords == null) {
            throw new UsageException(MESSAGES.get("passwords.missing"));
        } else {
            new Passwords(passwords).set(newcomer, askPassword(newcomer));
        }
        return 0;
    }

    private void serve() throws IOException, InterruptedException {
        Logging.configureForDaemon(false);
        LocalUsers users = Platform.current().localUsers();
        if (timeLimit < 1 || timeLimit > LONGEST_TIME_LIMIT) {
            throw new UsageException(MESSAGES.get("time.range", LONGEST_TIME_LIMIT));
        }
        InetSocketAddress address = address();
        Optional<Tls> tls = tls(address);
        Gate gate = gate(users);
        var names = new ArrayList<>(tls.map(Tls::names).orElse(List.of()));
        names.add(address.getHostString());
        var stop = new CountDownLatch(1);
        Platform.current().lifecycle().onStop(stop::countDown);
        Path temporary = Path.of(System.getenv().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")));
        try (var uploads = new Uploads(temporary);
                var press = new Press(Duration.ofSeconds(timeLimit));
                var server = new Server(address, tls)) {
            var queues = new Queues();
            var entrance = new Entrance(
                    names,
                    new Pages(gate, uploads, press, queues)::serve,
                    new Printers(gate, uploads, press, queues)::serve);
            server.start(gate, entrance::serve);
            String host = listen.substring(0, listen.lastIndexOf(':'));
            Terminal.note(MESSAGES.get(
                    "ready", (tls.isPresent() ? "https://" : "http://") + host + ":" + server.port() + "/"));
            stop.await();
        }
    }

    private InetSocketAddress address() throws UsageException {
        Matcher parts = ADDRESS.matcher(listen);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
            throw new UsageException(MESSAGES.get("listen.malformed", listen));
        }
        var address = new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new UsageException(MESSAGES.get("listen.unknown", parts.group(1)));
        }
        return address;
    }

    /** A password is never taken in the clear, and TLS alone would let anybody in. */
    private Optional<Tls> tls(InetSocketAddress address) throws IOException {
        if (certificate != null && key != null && passwords != null) {
            return Optional.of(new Tls(certificate, key));
        }
        if (!address.getAddress().isLoopbackAddress()) {
            throw new UsageException(MESSAGES.get("listen.unguarded", listen));
        }
        if (certificate != null || key != null || passwords != null) {
            throw new UsageException(MESSAGES.get("guard.partial"));
        }
        return Optional.empty();
    }

    private Gate gate(LocalUsers users) throws IOException {
        if (passwords != null) {
            var people = new Passwords(passwords);
            people.checkAnybodyIsListed();
            return new PasswordGate(people);
        }
        Optional<Path> file = ConfigFile.find();
        return new LocalGate(
                users,
                file.isEmpty()
                        ? Optional.empty()
                        : ConfigFile.read(file.get()).section("control").text("group"));
    }

    /** Where Java has a console even for a pipe, that console reads the pipe. */
    @SuppressWarnings("SystemConsoleNull")
    private static String askPassword(String name) throws IOException {
        Console terminal = System.console();
        if (terminal == null) {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        }
        char[] typed = terminal.readPassword("%s ", MESSAGES.get("password.prompt", name));
        return typed == null ? "" : new String(typed);
    }
}
