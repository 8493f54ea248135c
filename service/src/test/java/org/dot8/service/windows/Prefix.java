package org.dot8.service.windows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One Windows for all the tests: a Wine prefix on a virtual HID bus, with the packages built and the zip unpacked. */
final class Prefix implements AutoCloseable {
    /**
     * Starts a command, and all its children, with no random addresses. Debian's Wine has no preloader, so once in some
     * ten thousand starts Linux puts the heap on Windows' shared user data, and the program never runs.
     */
    static final List<String> FIXED_ADDRESSES = List.of("setarch", "--addr-no-randomize");

    private static final Path RIG = Dot8.CHECKOUT.resolve("rigs/wine");
    private static final String COMPILER = "x86_64-w64-mingw32-gcc";

    private final Path folder = Files.createTempDirectory("dot8-wine-");
    private final HidRig bus = new HidRig();
    private final Map<String, String> environment = Map.of(
            "WINEPREFIX", folder.resolve("prefix").toString(),
            "WINEDEBUG", "-all",
            "WINEDLLOVERRIDES", "winemenubuilder.exe,mscoree,mshtml=d",
            // Wine would take this machine's printers for its own.
            "CUPS_SERVER", folder.resolve("no-cups").toString(),
            "LC_ALL", "C.UTF-8");

    private Prefix() throws IOException {}

    /** A failure is kept too, so that it is not tried again for each test. */
    static Prefix of(ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Prefix.class, unused -> create(), Prefix.class);
    }

    private static Prefix create() {
        try {
            var prefix = new Prefix();
            try {
                prefix.prepare();
                return prefix;
            } catch (Exception | AssertionError e) {
                prefix.close();
                throw e;
            }
        } catch (Exception e) {
            throw new IllegalStateException("Wine could not be set up", e);
        }
    }

    static Path packaged(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Dot8.CHECKOUT.resolve("service/target"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private void prepare() throws Exception {
        if (!Boolean.parseBoolean(System.getenv("DOT8_KEEP_WINDOWS_PACKAGES"))) {
            run(Map.of(), Dot8.CHECKOUT.resolve("scripts/package-windows"), "--no-build");
        }
        var session = new HashMap<>(environment);
        session.put("HOME", folder.toString());
        run(session, "wineboot", "-i");
        run(session, "wine", "regedit", "/S", RIG.resolve("prefix.reg"));
        run(session, "wineserver", "-k");
        run(session, "wineserver", "-w");
        // Wine's drivers start now, and stay; they alone need to see the bus.
        run(session, "wineserver", "-p");
        session.putAll(bus.environment());
        run(session, "wineboot");

        run(Map.of(), "unzip", "-q", packaged("-windows.zip"), "-d", folder);
        try (Stream<Path> unpacked = Files.list(folder)) {
            Files.move(
                    unpacked.filter(file -> file.getFileName().toString().startsWith("dot8-"))
                            .findFirst()
                            .orElseThrow(),
                    home());
        }
        run(
                Map.of(),
                COMPILER,
                "-Wall",
                "-Werror",
                "-shared",
                "-o",
                home().resolve("bin/cfgmgr32.dll"),
                RIG.resolve("cfgmgr32.c"),
                "-lsetupapi");
        run(Map.of(), COMPILER, "-Wall", "-Werror", "-municode", "-o", probe(), RIG.resolve("probe.c"));
    }

    Map<String, String> environment() {
        return environment;
    }

    HidRig bus() {
        return bus;
    }

    /** Returns the unpacked zip. Its name is outside the code page of this Windows, which is Western. */
    Path home() {
        return folder.resolve("Брайль 8");
    }

    /** Returns the folder of the user, who has the name that this machine's has. */
    Path profile() {
        return file("drive_c/users/" + System.getProperty("user.name"));
    }

    Path probe() {
        return folder.resolve("probe.exe");
    }

    /** Returns where a file of the prefix is on this machine, such as {@code drive_c} or {@code dosdevices/com9}. */
    Path file(String name) {
        return folder.resolve("prefix").resolve(name);
    }

    @Override
    public void close() throws Exception {
        try (bus) {
            start(environment, "wineserver", "-k").waitFor();
            start(environment, "wineserver", "-w").waitFor();
        } finally {
            new ProcessBuilder("rm", "-rf", folder.toString()).start().waitFor();
        }
    }

    private void run(Map<String, String> variables, Object... command) throws Exception {
        assertThat(start(variables, command).waitFor())
                .as("%s: %s", List.of(command), Files.readString(log(), ISO_8859_1))
                .isZero();
    }

    private Process start(Map<String, String> variables, Object... command) throws IOException {
        var builder = new ProcessBuilder(Stream.concat(FIXED_ADDRESSES.stream(), Stream.of(command))
                .map(Object::toString)
                .toList());
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(variables);
        return builder.redirectErrorStream(true).redirectOutput(log().toFile()).start();
    }

    private Path log() {
        return folder.resolve("log");
    }
}
