package org.dot8.service.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.testing.Eventually;

/**
 * A throw-away copy of the machine under a real systemd, from {@code rigs/container}. It has the package as
 * {@code dot8.deb} in its working directory, which is the test's folder, and a user {@code anna}.
 */
public final class Container implements AutoCloseable {
    private final Dot8 dot8;
    private final Program boot;
    private final String init;

    private Container(Dot8 dot8, Path... shared) throws IOException {
        this.dot8 = dot8;
        Files.copy(built(".deb"), dot8.file("dot8.deb"));
        List<String> command = Users.root(
                Dot8.CHECKOUT.resolve("rigs/container/boot").toString(),
                dot8.file("").toString());
        Stream.of(shared).map(Path::toString).forEach(command::add);
        boot = dot8.startTool(command.toArray(String[]::new)).awaitOutput("\n");
        init = boot.out().strip();
    }

    public static Container boot(Dot8 dot8, Path... shared) throws Exception {
        Container container = dot8.adopt(new Container(dot8, shared));
        container.sh("useradd --create-home anna");
        return container;
    }

    /** Returns the package or the tarball that {@code mvn package} made. */
    public static Path built(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Dot8.CHECKOUT.resolve("service/target"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .max(Comparator.comparing(file -> file.toFile().lastModified()))
                    .orElseThrow(() -> new AssertionError("No " + ending + "; build without -Dpackages.skip"));
        }
    }

    /** Runs a script as root, and returns its output once it has succeeded. */
    public String sh(String script) throws Exception {
        return start("root", script).finish().succeeded().strip();
    }

    /** Runs a script as a user who has just logged in. */
    public Program.Result as(String user, String script) throws Exception {
        return start(user, script).finish();
    }

    public Program start(String user, String script) throws IOException {
        List<String> command = Users.root("nsenter", "--all", "--target", init);
        command.addAll(List.of("setpriv", "--reuid", user, "--regid", user, "--init-groups", "--reset-env"));
        command.addAll(
                List.of("env", "--chdir", user.equals("root") ? dot8.file("").toString() : "/", "LANG=C.UTF-8"));
        command.addAll(List.of("bash", "-e", "-o", "pipefail", "-c", script));
        return dot8.startTool(command.toArray(String[]::new));
    }

    /** Waits until the output of a script holds a text. */
    public void await(String script, String text) {
        Eventually.holds(() -> assertThat(as("root", script).out()).contains(text));
    }

    @Override
    public void close() throws Exception {
        boot.finish();
    }
}
