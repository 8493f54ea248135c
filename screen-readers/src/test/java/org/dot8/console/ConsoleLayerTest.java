package org.dot8.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Origin;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Review;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConsoleLayerTest {
    private static final List<Command> TYPING = List.of(
            new Command.SelectStart(0),
            new Command.SelectEnd(0),
            Review.PASTE,
            new Command.Route(0),
            Review.NEXT_TERMINAL);

    private final Screen screen = new Screen();
    private final FakeConsole console = new FakeConsole();
    private final ConsoleLayer layer = new ConsoleLayer(screen, console, console);
    private volatile String shown = "";

    @BeforeEach
    void start() {
        screen.observe(frame -> shown = frame.letters().strip());
        console.become(FakeConsole.screen(1, "верх|$ ‸"));
        layer.start();
        awaitShown("$");
    }

    @AfterEach
    void stop() throws IOException {
        layer.close();
    }

    @Test
    void softwareMayLookAboutButNeverType() {
        TYPING.forEach(command -> layer.perform(command, Origin.SOFTWARE));
        layer.perform(Command.Move.TOP, Origin.SOFTWARE);
        awaitShown("верх");
        assertThat(console.typed).isEmpty();

        TYPING.forEach(command -> layer.perform(command, Origin.DEVICE));
        Eventually.holds(() -> assertThat(console.typed).containsExactly("в", "up", "control+alt+f2"));
    }

    @Test
    void staysBeneathAScreenReaderAndTakesOnlyTheKeysThatSwitchTerminals() {
        var reader = new Screen.Layer() {
            @Override
            public boolean perform(Command command, Origin origin) {
                return false;
            }

            @Override
            public void displaysChanged() {}
        };
        screen.add(reader);
        screen.show(reader, Frame.blank(screen.size()));
        console.become(FakeConsole.screen(1, "новое‸"));

        assertThat(TYPING.stream().filter(command -> layer.perform(command, Origin.DEVICE)))
                .containsExactly(Review.NEXT_TERMINAL);
        Eventually.holds(() -> assertThat(console.typed).isNotEmpty());
        assertThat(screen.isShown(reader)).isTrue();
        screen.hide(reader);
        awaitShown("новое");
    }

    private void awaitShown(String text) {
        Eventually.holds(() -> assertThat(shown).isEqualTo(text));
    }
}
