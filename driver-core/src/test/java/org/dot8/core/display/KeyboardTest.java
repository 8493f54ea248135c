package org.dot8.core.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyRepeat;
import org.dot8.tables.BrailleTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KeyboardTest {
    private final BlockingQueue<Command> performed = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> allPressed = new CompletableFuture<>();

    /** A pan that overtook a routing key would put the cursor under another window's letter. */
    @Test
    @Timeout(10)
    void inSixDotsAMoveWaitsForTheKeysBeforeIt() throws Exception {
        var screen = new Screen();
        var table = BrailleTable.standard();
        screen.code().use(new ScreenCode.Choice(table, table, new SixDotsOnly(table, table), Optional.of(true)));
        screen.add(new SlowToRoute());
        var chords = new Chords(KeyMap.parse(List.of("Right pan-right")));
        var keyboard = new Keyboard(
                Origin.DEVICE, screen.size(), screen, new LearnMode(screen), () -> chords, () -> KeyRepeat.DEFAULT);

        for (String key : List.of("Route3", "Right")) {
            keyboard.keysHeld(Set.of(key));
            keyboard.keysHeld(Set.of());
        }
        allPressed.complete(null);

        assertThat(List.of(performed.take(), performed.take()))
                .containsExactly(new Command.Route(3), Command.Move.PAN_RIGHT);
        keyboard.close();
    }

    private final class SlowToRoute implements Screen.Layer {
        @Override
        public boolean perform(Command command, Origin origin) {
            if (command instanceof Command.Route) {
                allPressed.join();
            }
            return performed.add(command);
        }

        @Override
        public void displaysChanged() {}
    }
}
