package org.dot8.service.guest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;

/** What the tests of the console share: logging in and out from the display, and seeing what was typed. */
record Session(Guest guest, UsbDisplay display) {
    static final String PASSWORD = "Пароль 7x";

    /** Gives {@code user} a password, a short prompt, and a command {@code k} that keeps the bytes of the keys. */
    void prepareAccount() {
        guest.sh("""
                echo 'user:%s' | chpasswd --crypt-method SHA256
                usermod --append --groups dot8 user
                sed -i '/pam_motd\\|pam_lastlog\\|pam_mail/d' /etc/pam.d/login
                cat >~user/.bash_profile <<'END'
                PS1='$ '
                k() { : >/tmp/keys; stty raw -echo; printf 'keys\\r'; head -c "$1" >/tmp/keys; stty sane; echo; }
                clear
                END""".formatted(PASSWORD));
    }

    /** Ends whatever an earlier test has left, and waits at the first terminal's login prompt. */
    void reset() {
        guest.sh("""
                systemctl stop getty@tty1; pkill -KILL --uid user || true
                printf '\\033c' >/dev/tty1; stty -F /dev/tty1 cols 80 rows 25; chvt 1
                systemctl start getty@tty1""");
        awaitLoginPrompt();
    }

    void logIn() {
        awaitLoginPrompt();
        display.type("user\n");
        display.awaitText("Password: ‸");
        display.type(PASSWORD + "\n");
        display.awaitText("$ ‸");
    }

    /** Runs a command up to the next prompt. A key typed before that would be echoed twice. */
    void run(String command) {
        display.type(command);
        display.awaitText("$ " + command + "‸");
        display.type("\n");
        display.awaitText("$ ‸");
    }

    /** Runs something that types, and waits until the terminal has given exactly these bytes. */
    void awaitKeys(Runnable typing, String expected) {
        byte[] bytes = expected.getBytes(UTF_8);
        display.type("k " + bytes.length + "\n");
        display.awaitText("‸keys");
        typing.run();
        display.awaitText("$ ‸");
        assertThat(guest.sh("od -An -v -tx1 /tmp/keys | xargs"))
                .isEqualTo(HexFormat.ofDelimiter(" ").formatHex(bytes));
    }

    /** The display alone would not do: logging out shows the sixth terminal, and its prompt, for a moment. */
    private void awaitLoginPrompt() {
        guest.await("cat /dev/vcs1", "guest login:");
        display.awaitText("guest login: ‸");
    }
}
