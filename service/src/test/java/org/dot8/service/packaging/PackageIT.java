package org.dot8.service.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dot8.service.rig.Container;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the package and the tarball hold. */
class PackageIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void lintianFindsNoError() throws Exception {
        Program.Result lintian =
                tool("lintian", "--fail-on", "error", Container.built(".deb").toString());
        assertThat(lintian.status()).as(lintian.out() + lintian.err()).isZero();
    }

    /** The class archive is first missing, then made by this Java, and at last foreign to the next. */
    @Test
    void theTarballRunsFromAnywhereOnEveryJavaWithoutAWarning() throws Exception {
        Path home = unpack();
        String launcher = Files.createSymbolicLink(dot8.file("link"), home.resolve("bin/dot8"))
                .toString();
        StandardDisplay display = HidRig.under(dot8).display();
        Pty embosser = dot8.adopt(new Pty(dot8.file("embosser")));
        Files.writeString(dot8.file("letter.txt"), "Привет");

        for (Path java : installedJavas()) {
            dot8.with(Map.of("JAVA_HOME", java.toString()));
            assertThat(tool(launcher, "translate", "letter.txt"))
                    .isEqualTo(new Program.Result(0, Standard.cells("Привет", 6) + "\n", ""));
            assertThat(tool(home.resolve("lib/make-class-archive").toString()))
                    .isEqualTo(new Program.Result(0, "", ""));

            assertThat(home.resolve("lib/classes.jsa")).isNotEmptyFile();

            String spec = "hall=generic@serial:" + embosser.path();
            Program daemon = dot8.startTool(launcher, "serve", "--brlapi", "off", "--embosser", spec)
                    .awaitError("dot8 is ready");
            assertThat(tool(launcher, "show", java.getFileName().toString()).err())
                    .isEmpty();
            display.awaitText(java.getFileName().toString());
            Program.Result printed = tool(launcher, "print", "--wait", "--table", "literary", "letter.txt");
            printed.succeeded();
            assertThat(printed.err() + daemon.terminate().err()).doesNotContainIgnoringCase("warn");
        }
    }

    @Test
    void everyLibraryHasItsLicence() throws Exception {
        Path home = unpack();
        List<String> named = Files.readAllLines(home.resolve("share/doc/copyright")).stream()
                .map(line -> line.split(" ", 2)[0])
                .toList();
        try (Stream<Path> files = Files.walk(home.resolve("lib"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar"))
                            .map(name -> name.replaceFirst("-\\d.*", ""))
                            .filter(name -> !Files.isDirectory(Dot8.CHECKOUT.resolve(name))))
                    .contains("picocli", "pdfbox")
                    .isSubsetOf(named);
        }
        assertThat(home.resolve("share/doc/licenses/LGPL-3")).isNotEmptyFile();
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String completion =
                unpack().resolve("share/bash-completion/completions/dot8").toString();
        String complete = """
                source "$0"; COMP_WORDS=(dot8 "$@") COMP_CWORD=$# COMP_LINE="dot8 $*"
                $(complete -p dot8 | sed 's/.*-F \\([^ ]*\\).*/\\1/'); echo "${COMPREPLY[@]}"
                """;
        assertThat(tool("bash", "-c", complete, completion, "doc").out()).isEqualTo("doctor\n");
        assertThat(tool("bash", "-c", complete, completion, "print", "--cop").out())
                .isEqualTo("--copies\n");
    }

    @Test
    void everyExampleInTheConfigurationIsAccepted() throws Exception {
        String shipped = Files.readString(unpack().resolve("share/dot8.toml"));
        String group = tool("id", "-gn").succeeded().strip();
        // Every path is moved into the test's folder, so that nothing of the machine's is opened.
        String examples = shipped.replaceAll("(?m)^#(?=\\S)", "")
                .replaceAll("(?<=[:\"])/(dev|var/lib)/", dot8.file("") + "/")
                .replace("\"dot8\"", '"' + group + '"');
        Files.writeString(dot8.file("dot8.toml"), examples);
        HidRig.under(dot8);

        dot8.serve("--config", "dot8.toml", "--console", "off");
        assertThat(dot8.run("status").succeeded()).contains("hall", "baum@serial", "BrlAPI/0", "ttyS1");
    }

    private Path unpack() throws Exception {
        Path home = Files.createDirectory(dot8.file("папка с пробелом"));
        tool("tar", "-xf", Container.built(".tar.gz").toString(), "--strip-components=1", "-C", home.toString())
                .succeeded();
        return home;
    }

    private static Set<Path> installedJavas() throws IOException {
        var javas =
                new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(Path.of("/usr/lib/jvm"))) {
            for (Path folder : folders) {
                Path release = folder.resolve("release");
                if (Files.exists(release)
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
                    javas.add(folder.toRealPath());
                }
            }
        }
        return javas;
    }

    private Program.Result tool(String... command) throws Exception {
        return dot8.startTool(command).finish();
    }
}
