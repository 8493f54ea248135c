package org.dot8.core.display;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Set;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyRepeat;

/** A display that does not exist. Its keys take the way of real ones, to a screen that is only for a rehearsal. */
public final class Understudy implements AutoCloseable {
    private static final DisplaySize SIZE = DisplaySize.COMMON;

    private final Keyboard keyboard;
    private final Conversation conversation = new Conversation("", new KeysByName(), System.nanoTime());

    public Understudy(Screen stage) {
        var chords = new Chords(KeyMap.EMPTY);
        keyboard =
                new Keyboard(Origin.SOFTWARE, SIZE, stage, new LearnMode(stage), () -> chords, () -> KeyRepeat.DEFAULT);
    }

    public void tap(String key) {
        conversation.receive(key.getBytes(US_ASCII), System.nanoTime());
        for (Conversation.News news : conversation.takeNews()) {
            if (news instanceof Conversation.News.Keys keys) {
                keyboard.keysHeld(keys.held());
            }
        }
        keyboard.awaitHolding();
    }

    @Override
    public void close() {
        keyboard.close();
    }

    private static final class KeysByName implements DisplayProtocol {
        @Override
        public List<DisplayEvent> greet(int attempt) {
            return List.of(new DisplayEvent.Identified("", SIZE));
        }

        @Override
        public List<DisplayEvent> receive(byte[] name) {
            return List.of(
                    new DisplayEvent.KeysHeld(0, Set.of(new String(name, US_ASCII))),
                    new DisplayEvent.KeysHeld(0, Set.of()));
        }

        @Override
        public List<byte[]> show(Frame frame) {
            return List.of();
        }
    }
}
