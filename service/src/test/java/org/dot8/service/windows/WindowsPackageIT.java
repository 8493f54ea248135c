package org.dot8.service.windows;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.dot8.service.displays.ModelDisplay;
import org.dot8.service.displays.Models;
import org.dot8.service.displays.Wiring;
import org.dot8.service.rig.Dot8;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The installer, and what both packages hold. */
class WindowsPackageIT {
    private static final String RUN = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Run";
    private static final String UNINSTALL = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\dot8";

    @RegisterExtension
    @Order(1)
    final Dot8 dot8 = new Dot8();

    @RegisterExtension
    @Order(2)
    final Wine wine = new Wine(dot8);

    @Test
    void neitherPackageIsOver70Megabytes() throws IOException {
        assertThat(Files.size(Prefix.packaged("-windows.zip"))).isLessThan(70_000_000);
        assertThat(Files.size(Prefix.packaged("-setup.exe"))).isLessThan(70_000_000);
    }

    @Test
    void theRuntimeHasEveryModuleThatOurCodeNeeds() throws IOException {
        Path home = wine.prefix().home();
        var arguments = new ArrayList<>(List.of("--list-deps", "--ignore-missing-deps", "--multi-release", "17"));
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            String version =
                    Prefix.packaged("-windows.zip").getFileName().toString().replaceAll("^dot8|-windows.zip$", "");
            jars.map(Path::toString)
                    .filter(jar -> jar.endsWith(version + ".jar"))
                    .forEach(arguments::add);
        }
        var needed = new StringWriter();
        var out = new PrintWriter(needed, true);

        assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .isZero();

        assertThat(Files.readString(home.resolve("runtime/release")).split("[\\s\"]", -1))
                .contains(needed.toString().strip().split("\\s+", -1));
    }

    @Test
    void theInstallerAsksWithStandardControlsAndNeedsNoAdministrator() throws Exception {
        assertThat(new String(Files.readAllBytes(Prefix.packaged("-setup.exe")), 0, 200_000, US_ASCII))
                .contains("level=\"asInvoker\"");

        wine.startTool(Prefix.packaged("-setup.exe"));

        Eventually.holds(() -> assertThat(wine.probe("controls").lines())
                .contains(
                        "Button checked: &Start dot8 now and at every logon",
                        "Button checked: &Add the dot8 command to PATH")
                .allMatch(control -> control.matches("(Button|Static|#32770)\\b.*")));
    }

    @Test
    void itInstallsRunsFromLogonIsUpgradedAndLeavesOnlyTheUsersData() throws Exception {
        Path profile = wine.prefix().profile();
        Path home = profile.resolve("AppData/Local/Programs/dot8");
        Path log = profile.resolve("AppData/Local/dot8/dot8.log");
        Path configuration =
                Files.createDirectories(profile.resolve("AppData/Roaming/dot8")).resolve("dot8.toml");
        Files.writeString(configuration, """
                displays = ["baum@serial:COM20"]
                [embossers.main]
                device = "index-v5@printer:Школа"
                """);
        Files.writeString(dot8.file("Ёж.txt"), "Ёж");
        dot8.run("print", "Ёж.txt", "--embosser", "index-v5@file:expected").succeeded();
        Path printed = wine.printer("Школа");
        ModelDisplay display = Models.streamOf("baum");
        Wiring.attach(wine.comPort("com20"), display);
        String longPath = "C:\\tools;".repeat(200) + "%USERPROFILE%\\bin";
        tool("reg", "add", "HKCU\\Environment", "/f", "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", longPath);
        dot8.without("DOT8_CONFIG", "DOT8_SOCKET");

        tool(Prefix.packaged("-setup.exe"), "/S", "/LOGON=yes");
        assertThat(value("HKCU\\Environment", "Path")).startsWith(longPath).endsWith("\\Programs\\dot8\\bin");
        wine.probe("detach", value(RUN, "dot8"));
        awaitStarts(log, 1);
        wine.screenReader().write("Привет");
        display.awaitText("Привет");
        tool(home.resolve("bin/dot8.exe"), "print", "Ёж.txt", "--wait");
        assertThat(printed).hasSameBinaryContentAs(dot8.file("expected"));

        // Wine would hand the test's standard error on to the new daemon, which then keeps no log.
        wine.probe("detach", '"' + Wine.path(Prefix.packaged("-setup.exe")) + "\" /S");
        awaitStarts(log, 2);
        assertThat(value(RUN, "dot8")).endsWith("dot8w.exe\" serve");
        assertThat(tool(home.resolve("bin/dot8.exe"), "jobs", "--json")).contains("done");

        Files.writeString(home.resolve("bin/mine.txt"), "not dot8's");
        tool(home.resolve("uninstall.exe"), "/S");
        Eventually.holds(() -> assertThat(home.toFile().list()).containsExactly("bin"));
        assertThat(home.resolve("bin").toFile().list()).containsExactly("mine.txt");
        assertThat(value("HKCU\\Environment", "Path")).isEqualTo(longPath);
        assertThat(value(RUN, "dot8") + value(UNINSTALL, "DisplayName")).isEmpty();
        assertThat(wine.run("status").failed(1)).contains("No daemon is running");
        assertThat(configuration).exists();
    }

    @Test
    void anInstallationWhoseJavaIsBrokenIsRemovedAndTheStatusTellsThatPathIsUnchanged() throws Exception {
        Path home = wine.prefix().file("drive_c/broken");
        tool(Prefix.packaged("-setup.exe"), "/S", "/D=C:\\broken");
        Files.delete(home.resolve("runtime/bin/jli.dll"));

        // With _?= the uninstaller works in place, and so can be waited for.
        assertThat(wine.startTool(home.resolve("uninstall.exe"), "/S", "_?=C:\\broken")
                        .finish()
                        .status())
                .isEqualTo(3);
        assertThat(home.toFile().list()).isSubsetOf("uninstall.exe");
        assertThat(value("HKCU\\Environment", "Path")).endsWith("C:\\broken\\bin");
    }

    private static void awaitStarts(Path log, int count) {
        Eventually.holds(() -> assertThat(Files.exists(log) ? Files.readAllLines(log) : List.<String>of())
                .filteredOn(line -> line.contains("dot8 is ready"))
                .hasSize(count));
    }

    private String tool(Object program, String... arguments) throws Exception {
        return wine.startTool(program, arguments).finish().succeeded();
    }

    /** Returns a text of the registry; it is empty if there is none. */
    private String value(String key, String name) throws Exception {
        Matcher value = Pattern.compile("REG_\\w+ +(.*)")
                .matcher(
                        wine.startTool("reg", "query", key, "/v", name).finish().out());
        return value.find() ? value.group(1) : "";
    }
}
