package org.dot8.service.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.dot8.service.rig.Dot8;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reading the console and typing into it are root's powers, and the daemon lends them to nobody. */
abstract class ConsoleGuards {
    private static final String CONSOLE_NODES =
            "ls -l /proc/$(pgrep -u dot8 java)/fd | grep -oE '/dev/(vcs|uinput|tty[0-9]).*' | sort | xargs";

    private final Guest guest;
    private final UsbDisplay display;
    private final Session session;

    ConsoleGuards(Guest guest, UsbDisplay display) {
        this.guest = guest;
        this.display = display;
        session = new Session(guest, display);
    }

    @BeforeEach
    void startAtTheLoginPrompt() {
        session.reset();
    }

    @AfterEach
    void endTheClients() {
        guest.sh("systemctl stop 'client-*'; rm -f /run/client-*");
    }

    @Test
    void aScreenReaderCoversTheConsoleOnlyWhileItsUserIsAtTheMachine() throws IOException {
        startReader("early");
        guest.await("cat /run/client-early.out", "refused");

        session.logIn();
        startReader("orca");
        tell("orca", "c.enterTtyModeWithPath(), c.writeText('Рабочий стол'), c.readKey()");
        display.awaitText("Рабочий стол");
        display.type("q");
        guest.await("cat /run/client-orca.out", ", " + (int) 'q' + ")");

        // It has named no terminal, so it would cover the next person's login and get her password.
        guest.press("alt", "f2");
        display.awaitText("guest login: ‸");
        display.type("root");
        display.awaitText("guest login: root‸");
        display.chord(38);
        display.type("u");
        display.awaitText("guest login: ‸");
        guest.press("alt", "f1");
        display.awaitText("Рабочий стол");
        tell("orca", "'left:', c.readKey(False), c.leaveTtyMode()");
        guest.await("cat /run/client-orca.out", "('left:', None");
        display.awaitText("$ ‸");
    }

    @Test
    void aLoginGivesNoDeviceAndTakesItsPasteWithIt() {
        session.logIn();
        assertThat(guest.sh("setpriv --reuid user --regid user --init-groups"
                        + " find /dev/{vcs*,uinput,hidraw*} -readable -print -o -writable -print"))
                .isEmpty();
        display.type("echo тайна");
        display.awaitText("$ echo тайна‸");
        display.route(7, 11);
        display.chord(1346);
        display.awaitText("$ echo тайнатайна‸");
        display.chord(124);
        display.type(";exit\n");

        session.logIn();
        display.chord(1346);
        display.type("x");
        display.awaitText("$ x‸");
    }

    @Test
    void onlyRootSeesTheConsoleAndOnlyARealDisplayTypes() throws IOException {
        guest.sh("""
                cp /etc/dot8/dot8.toml /run/dot8.toml
                sed -i "1i displays = ['auto', 'virtual']" /etc/dot8/dot8.toml""");
        try {
            reload();
            for (String user : new String[] {"root", "dot8", "user"}) {
                startClient(user, user, "socat - UNIX:/run/dot8/control");
                call(user, "watch", "{}");
                call(user, "status", "{}");
            }
            guest.await("cat /run/client-user.out", "\"error\"");
            guest.await("cat /run/client-dot8.out", "\"pid\"");

            call("root", "press", "{\"keys\": \"Dot1+Dot8\"}");
            guest.await("cat /run/client-root.out", "Dot1+Dot8");
            display.type("тайна");
            display.awaitText("guest login: тайна‸");
            guest.await("cat /run/client-root.out", "тайна");
            assertThat(guest.sh("cat /run/client-{dot8,user}.out; journalctl -u dot8 -o cat"))
                    .doesNotContain("login", "тайна", "Dot2");
        } finally {
            restoreConfiguration();
        }
    }

    @Test
    void switchedOffItHoldsNoneOfTheConsolesDevices() {
        // Each look at the console opens its terminal for a moment.
        Eventually.holds(() -> assertThat(guest.sh(CONSOLE_NODES)).isEqualTo("/dev/uinput /dev/vcsa /dev/vcsu"));
        guest.sh("cp /etc/dot8/dot8.toml /run/dot8.toml; sed -i '/^console/s/auto/off/' /etc/dot8/dot8.toml");
        try {
            reload();
            display.awaitText("");
            assertThat(guest.sh(CONSOLE_NODES)).isEmpty();
        } finally {
            restoreConfiguration();
        }
        display.awaitText("guest login: ‸");
    }

    private void restoreConfiguration() {
        guest.sh("cp /run/dot8.toml /etc/dot8/dot8.toml");
        reload();
    }

    private void reload() {
        assertThat(guest.sh("echo '%s' | socat -t 60 - UNIX:/run/dot8/control".formatted(request("reload", "{}"))))
                .contains("true");
    }

    private void startReader(String name) throws IOException {
        String client = guest.upload(Dot8.CHECKOUT.resolve("rigs/brlapi-client.py"));
        startClient(name, "user", "python3 " + client + " :0");
    }

    /** Its input is a named pipe that stays open, and its output a file. */
    private void startClient(String name, String user, String command) {
        guest.sh("""
                mkfifo /run/client-%1$s.in
                systemd-run --quiet --collect --unit client-%1$s sh -c 'exec <>/run/client-%1$s.in >/run/client-%1$s.out
                  exec setpriv --reuid %2$s --regid %2$s --init-groups %3$s'""".formatted(name, user, command));
    }

    private void tell(String client, String line) {
        guest.sh("cat >/run/client-%s.in <<'END'\n%s\nEND".formatted(client, line));
    }

    private void call(String client, String method, String params) {
        tell(client, request(method, params));
    }

    private static String request(String method, String params) {
        return "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"%s\", \"params\": %s}".formatted(method, params);
    }
}
