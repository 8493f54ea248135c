package org.dot8.service.daemon.embossing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.linesOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;

/**
 * A real CUPS scheduler on a socket of its own, with our files installed as the manual says. It has the system's
 * filters too, because they compete for our types.
 */
public final class PrivateCups {
    /** Under root the backend becomes lp, who may be unable to read the checkout; so the program is copied. */
    private static final String INSTALL = """
            chmod 755 . && cp -a "$0" program
            mkdir -p cups/{etc,bin/backend,bin/filter,spool/tmp,cache,state,log}
            ln -s /usr/lib/cups/daemon cups/bin/daemon
            cp -a /usr/lib/cups/backend/ipp cups/bin/backend/
            cp -a /usr/lib/cups/filter/. cups/bin/filter/
            install -m 744 program/share/cups/backend/dot8 cups/bin/backend/
            install -m 755 program/share/cups/filter/dot8-document cups/bin/filter/
            install -m 644 program/share/cups/dot8.types cups/etc/
            chmod -R go-w,a+rX program cups/bin/filter && chmod 755 cups cups/bin cups/bin/backend
            """;

    private static final String FILES = """
            ServerRoot HERE/cups/etc
            ServerBin HERE/cups/bin
            RequestRoot HERE/cups/spool
            TempDir HERE/cups/spool/tmp
            CacheDir HERE/cups/cache
            StateDir HERE/cups/state
            Printcap HERE/cups/state/printcap
            AccessLog HERE/cups/log/access
            ErrorLog HERE/cups/log/error
            PageLog HERE/cups/log/page
            SetEnv DOT8_LAUNCHER HERE/program/bin/dot8
            SetEnv DOT8_SOCKET HERE/control
            """;

    private static final String SETTINGS = """
            Listen HERE/cups/socket
            Browsing No
            BrowseLocalProtocols none
            DefaultShared No
            WebInterface No
            LogLevel debug
            MaxLogSize 0
            PageLogFormat %j %P %C
            ErrorPolicy retry-job
            JobRetryInterval 1
            JobRetryLimit 100
            <Policy default>
              <Limit All>
                Order deny,allow
              </Limit>
            </Policy>
            """;

    private final Dot8 dot8;

    public PrivateCups(Dot8 dot8) throws Exception {
        this.dot8 = dot8;
        run("bash", "-ec", INSTALL, Dot8.LAUNCHER.getParent().getParent().toString());
        String java = "SetEnv JAVA_HOME " + System.getProperty("java.home") + "\n";
        Path files = write("cups/etc/cups-files.conf", FILES + java);
        Path settings = write("cups/etc/cupsd.conf", SETTINGS);
        dot8.with(Map.of(
                "CUPS_SERVER",
                dot8.file("cups/socket").toString(),
                "DBUS_SYSTEM_BUS_ADDRESS",
                "unix:path=" + dot8.file("no-bus")));
        Program scheduler = dot8.startTool("/usr/sbin/cupsd", "-f", "-c", settings.toString(), "-s", files.toString());
        Eventually.holds(
                () -> assertThat(dot8.file("cups/socket")).as(scheduler.err()).exists());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(
                dot8.file(name), text.replace("HERE", dot8.file("").toString()));
    }

    public String run(String... command) throws Exception {
        return dot8.startTool(command).finish().succeeded();
    }

    void addQueue(String name, String uri) throws Exception {
        run("/usr/sbin/lpadmin", "-p", name, "-E", "-v", uri, "-P", "program/share/cups/dot8.ppd");
    }

    /** Waits until CUPS has no job left that it might still start. */
    public void awaitEmpty() {
        Eventually.holds(() -> assertThat(run("lpstat", "-o")).as(this::remarks).isEmpty());
    }

    public void awaitLog(String text) {
        Eventually.holds(() -> assertThat(remarks()).contains(text));
    }

    /** Returns what the log says of jobs. */
    public String remarks() {
        return linesOf(dot8.file("cups/log/error"), UTF_8).stream()
                .filter(line -> line.contains("[Job ") && !line.contains("envp["))
                .collect(Collectors.joining("\n"));
    }
}
