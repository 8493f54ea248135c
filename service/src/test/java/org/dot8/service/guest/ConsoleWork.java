package org.dot8.service.guest;

import org.dot8.testing.Eventually;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Somebody logs in and works with nothing but the display. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ConsoleWork {
    private final Guest guest;
    private final UsbDisplay display;
    private final Session session;

    ConsoleWork(Guest guest, UsbDisplay display) {
        this.guest = guest;
        this.display = display;
        session = new Session(guest, display);
    }

    @BeforeAll
    void logInWithACyrillicPassword() {
        guest.sh(": >/dev/tty8; udevadm settle");
        session.reset();
        session.logIn();
    }

    @BeforeEach
    void clear() {
        guest.sh("chvt 1");
        // Not Control+C, whose signal may also take the key after it. Control+L draws a prompt that a reset has wiped.
        display.chord(38);
        display.type("u");
        display.chord(38);
        display.type("l");
        session.run("clear");
    }

    /** The chord on the machine's own keyboard locks the keymap's other layer. The last is an old one. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /opt/keymaps/us,ru | alt shift
            /opt/keymaps/ru    | caps_lock
            ru                 | ctrl_r
            """)
    void typesTheSameWhateverTheKeymap(String keymap, String toggle) {
        guest.sh("loadkeys --quiet " + keymap);
        guest.press(toggle.split(" "));
        try {
            session.awaitKeys(
                    () -> {
                        display.type("aZ7/яЁ ");
                        display.chord(38);
                        display.type("c");
                        display.chord(28);
                        display.type("b");
                        display.chord(256);
                        display.chord(3);
                        display.type("\n");
                    },
                    "aZ7/яЁ \003\033b\033[3~\033[D\r");
        } finally {
            // A reset frees the lock, under which the next keymap might have no keys at all.
            guest.sh("printf '\\033c' >/dev/tty1");
        }
    }

    @Test
    void routesTheCursorAndKeepsTheCommandWhenItCannot() {
        session.run("echo один");
        display.type("echo мир");
        display.awaitText("$ echo мир‸");
        display.route(7);
        display.awaitText("$ echo ‸мир");

        display.chord(17);
        display.awaitText("один");
        display.route(0);
        // Up has brought the earlier command, and Down this one again, with the cursor at its end.
        display.awaitText("$ echo мир‸");
    }

    @Test
    void copiesAndPastes() {
        session.run("echo раз два три");
        display.chord(17);
        display.awaitText("раз два три");
        display.route(4, 6);
        display.type("echo ");
        display.chord(1346);
        display.type("!");
        display.awaitText("$ echo два!‸");
    }

    @Test
    void followsTheActiveTerminalAndLetsLogindStartALoginThere() {
        display.chord(12368);
        display.awaitText("guest login: ‸");
        display.chord(17);
        display.chord(17);
        display.awaitText("Debian GNU/Linux 12 guest tty2");
        guest.press("alt", "f1");
        display.awaitText("$ ‸");
    }

    @Test
    void readsATerminalThatIsNotInUnicodeAndComposesMarks() {
        guest.sh("printf '\\033c\\033%%@plain' >/dev/tty8; chvt 8");
        display.awaitText("plain‸");
        guest.sh("printf '\\033cи\\314\\206од' >/dev/tty8");
        display.awaitText("йод‸");
    }

    /** liblouis runs in a child of the daemon, inside the same sandbox. */
    @Test
    void readsInLiteraryBraille() {
        guest.sh("printf '\\033cдом 25\\n' >/dev/tty8; chvt 8");
        display.awaitText("‸");
        display.chord(123);
        display.awaitText("дом 25");
        display.chord(12458);
        try {
            display.awaitDots("145 135 134 0 3456 12 15");
        } finally {
            display.chord(12457);
        }
        display.awaitText("дом 25");
    }

    @Test
    void saysThatThereAreGraphicsAndTypesIntoWayland() {
        guest.sh("""
                printf '%s\\n' 'export WLR_BACKENDS=libinput,headless WLR_RENDERER=pixman WLR_XWAYLAND=/bin/true' \\
                  'export XKB_DEFAULT_LAYOUT=us,ru XKB_DEFAULT_OPTIONS=grp:caps_toggle' \\
                  "exec cage -- foot sh -c 'cat >/tmp/typed' 2>/tmp/cage.log" >/usr/local/bin/desktop
                chmod +x /usr/local/bin/desktop; rm -f /tmp/typed""");
        display.type("desktop\n");
        display.awaitText("Graphics mode, and no screen reader");
        // Keys are lost until the window has the focus.
        Eventually.holds(() -> {
            display.type("\n");
            guest.sh("sleep 1; test -s /tmp/typed");
        });

        display.type("Hi, x");
        display.tap("Dot7");
        display.type("2+2\n");
        guest.await("cat /tmp/typed", "Hi, 2+2");
        guest.press("caps_lock");
        display.type("Ёж, да.\n");
        guest.await("cat /tmp/typed", "Ёж, да.");

        display.chord(38);
        display.type("d");
        display.awaitText("$ ‸");
    }
}
