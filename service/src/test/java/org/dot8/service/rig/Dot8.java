package org.dot8.service.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs the built program as a user would, with a home, a control socket and a folder of the test's own. Use it as a
 * {@code @RegisterExtension} field; whatever it started or adopted ends with the test.
 */
public final class Dot8 implements BeforeEachCallback, AfterEachCallback {
    public static final Path CHECKOUT =
            Path.of(System.getProperty("dot8.checkout", "..")).toAbsolutePath().normalize();
    public static final Path LAUNCHER = CHECKOUT.resolve("service/target/dot8/bin/dot8");

    private final Map<String, String> environment = new HashMap<>();
    private final List<AutoCloseable> adopted = new ArrayList<>();
    private Path folder;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("dot8-");
        environment.putAll(Map.of(
                "HOME", folder.toString(),
                "XDG_RUNTIME_DIR", folder.toString(),
                "XDG_STATE_HOME", file("state").toString(),
                "DOT8_CONFIG", "",
                "DOT8_SOCKET", socket().toString(),
                "LC_ALL", "C"));
        // glibc overwrites what is freed, so that a native use after free crashes at once instead of now and then.
        environment.put("GLIBC_TUNABLES", "glibc.malloc.perturb=85:glibc.malloc.tcache_count=0");
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        while (!adopted.isEmpty()) {
            adopted.remove(adopted.size() - 1).close();
        }
        List<String> crashes = crashReports();
        new ProcessBuilder("rm", "-rf", folder.toString()).start().waitFor();
        assertThat(crashes).as("crashes of the JVM").isEmpty();
    }

    /** A crash would otherwise pass for a time-out, or go unseen if it came at the exit. */
    private List<String> crashReports() throws IOException {
        var reports = new ArrayList<String>();
        try (var files = Files.newDirectoryStream(folder, "hs_err_pid*.log")) {
            for (Path file : files) {
                reports.add(Files.readString(file, ISO_8859_1).lines().limit(60).collect(Collectors.joining("\n")));
            }
        }
        return reports;
    }

    /** A path in the test's folder, which is also the working directory of every program. */
    public Path file(String name) {
        return folder.resolve(name);
    }

    public Path socket() {
        return file("control");
    }

    /** Adds to the environment of the programs started from now on. */
    public Dot8 with(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    public Dot8 without(String... variables) {
        environment.keySet().removeAll(List.of(variables));
        return this;
    }

    public <T extends AutoCloseable> T adopt(T resource) {
        adopted.add(resource);
        return resource;
    }

    public Program start(String... arguments) throws IOException {
        // A test run under nohup would hand its ignored SIGHUP down to the daemon.
        var command = new ArrayList<>(List.of("env", "--default-signal=HUP", LAUNCHER.toString()));
        command.addAll(List.of(arguments));
        return startTool(command.toArray(String[]::new));
    }

    /** Starts another program in the same surroundings. */
    public Program startTool(String... command) throws IOException {
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "WINDOWPATH", "XDG_VTNR"));
        builder.environment().putAll(environment);
        return adopt(new Program(builder, folder));
    }

    public Program.Result run(String... arguments) throws Exception {
        return start(arguments).finish();
    }

    public Program.Result runWithInput(byte[] input, String... arguments) throws Exception {
        return start(arguments).send(input).finish();
    }

    /** Starts the daemon and waits until it is ready. BrlAPI is off unless the arguments name it or a file. */
    public Program serve(String... arguments) throws IOException {
        var command = new ArrayList<>(List.of("serve"));
        command.addAll(List.of(arguments));
        if (!command.contains("--brlapi") && !command.contains("--config")) {
            command.addAll(List.of("--brlapi", "off"));
        }
        return start(command.toArray(String[]::new)).awaitError("dot8 is ready");
    }
}
