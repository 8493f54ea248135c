package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dot8.core.keys.ChordDetector;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyRepeat;
import org.dot8.tables.Cells;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays keys against the built-in maps. In a script +1 presses dot 1, -S lets Space go, and 30 waits 30 ms. */
class ChordsTest {
    private static final String PROSE = "А я и в саду, и у моря с ним о Linux говорил: к утру, в 5 часов, a b c";

    private record Change(int millis, String key, boolean down) {}

    private final List<String> commands = new ArrayList<>();
    private final Set<String> held = new HashSet<>();
    private KeyMap map = KeyMaps.builtIn("focus").orElseThrow();
    private KeyRepeat repeat = KeyRepeat.DEFAULT;
    private final ChordDetector detector =
            new ChordDetector(() -> new Chords(map), () -> repeat, press -> commands.add(press.commandLabel()));
    private long now;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            focus     | +1 +3 -1 +S -3 -S                     | dots-13 dots-0
            focus     | +1 +3 -1 +S -S -3                     | dots-13 dots-0
            focus     | +1 +3 +S -1 -3 -S                     | dots-13 dots-0
            focus     | +S +1 +3 -1 -3 -S                     | dots-0 dots-13
            focus     | +1 80 +S 20 -1 70 -S                  | dots-1 dots-0
            focus     | +1 80 +S 20 -1 10 -S                  | up
            focus     | +S 300 +1 20 -S 70 -1                 | up
            focus     | +S 100 +1 90 -S 70 -1                 | up
            focus     | +S +1 -1 +1 -1 -S                     | up up
            focus     | +S +1 -1 200 +1 150 -S -1             | up up
            focus     | +S +7 -7 +1 20 -S 60 -1               | backspace dots-1
            focus     | +S +3 +8 -S -3 -8                     | control
            focus     | +S +Route2 -Route2 +Route11 -Route11 -S | f3 f12
            focus     | +S +Route12 -Route12 -S               | none
            focus     | +Route7 +Route2 -Route7 -Route2       | select-start-2 select-end-7
            focus     | +Route7 1500 -Route7                  | route-7
            focus     | +PanLeft +Route2 -Route2 -PanLeft     | select-start-2
            focus     | +LeftShift +1 +4 -1 -4 +7 -7 -LeftShift | control+dots-14 control+backspace
            focus     | +LeftShift +RightShift +S +Route1 -S  | control+alt+f2
            focus     | +LeftShift -LeftShift                 | control
            humanware | +ThumbRight +1 -ThumbRight -1         | control+dots-1
            humanware | +ThumbRight -ThumbRight               | pan-right
            humanware | +ThumbRight +ThumbPrevious -ThumbRight | none
            baum      | +D4 +Route5 -D4 -Route5               | select-end-5
            baum      | +1 +3 +B9 -B9                         | dots-13 dots-0
            handytech | +B4 +B2 +LeftSpace -B4                | none
            focus     | +PanRight 450 -PanRight 900           | pan-right
            focus     | +PanRight 750 -PanRight 900           | pan-right pan-right pan-right
            focus     | +S 900 -S                             | dots-0
            focus     | +8 900 -8                             | enter
            focus     | +S +2 +5 +6 650 -S -2 -5 -6           | delete delete
            """)
    void readsKeys(String driver, String script, String expected) {
        map = KeyMaps.builtIn(driver).orElseThrow();
        play(script);
        assertThat(String.join(" ", commands)).isEqualTo(expected);
    }

    @Test
    void repeatCanBeSwitchedOff() {
        repeat = new KeyRepeat(false, repeat.delay(), repeat.interval());
        play("+PanRight 2000");
        assertThat(commands).isEmpty();
        play("-PanRight");
        assertThat(commands).containsExactly("pan-right");
    }

    @Test
    void aKeyWhoseReleaseWasLostStopsRepeatingAndJoinsNoChord() {
        play("+PanRight 21000");
        assertThat(detector.deadline()).isEmpty();
        commands.clear();
        play("+1 -1");
        assertThat(commands).containsExactly("dots-1");
    }

    @Test
    void aChordThatIsSwitchedOffTypesNothing() throws IOException {
        map = map.with("Space+Dot1", "none");
        play("+S +1 -S -1");
        assertThat(commands).containsExactly("none");
    }

    @ParameterizedTest
    @CsvSource({"Route, enter", "PanLeft, select-start", "PanLeft+Any, enter", "PanLeft+PanRight+Any, alt"})
    void refusesABindingThatNoKeyCouldReach(String chord, String command) {
        assertThatThrownBy(() -> map.with(chord, command)).hasMessageMatching(".*(Route|Any).*");
    }

    /** A cell's fingers land within 20 ms and lift within 20, and the next cell starts up to 30 ms before they do. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aFastTypistLosesNoLetterAndSendsNoCommand(int seed) {
        var random = new Random(seed);
        var changes = new ArrayList<Change>();
        var freeAt = new HashMap<String, Integer>();
        var expected = new ArrayList<String>();
        int start = 0;
        for (String dots :
                Cells.fromUnicode(Standard.cells(PROSE.repeat(20))).toDots().split(" ", -1)) {
            List<String> keys = List.of(dots.replace('0', 'S').split(""));
            for (String key : keys) {
                start = Math.max(start, freeAt.getOrDefault(key, 0));
            }
            int lift = start + 110 + random.nextInt(60);
            for (String key : keys) {
                int up = lift + (key.equals(keys.get(0)) ? 0 : random.nextInt(20));
                changes.add(new Change(start + random.nextInt(20), key, true));
                changes.add(new Change(up, key, false));
                freeAt.put(key, up + 1);
            }
            expected.add("dots-" + dots);
            start = lift - 30 + random.nextInt(70);
        }
        changes.sort(Comparator.comparing(Change::millis));
        for (Change change : changes) {
            pass(Duration.ofMillis(change.millis).minusNanos(now));
            play((change.down ? "+" : "-") + change.key);
        }
        assertThat(commands).isEqualTo(expected);
    }

    private void play(String script) {
        for (String step : script.split(" ", -1)) {
            if (Character.isDigit(step.charAt(0))) {
                pass(Duration.ofMillis(Integer.parseInt(step)));
                continue;
            }
            String key = step.substring(1).replaceFirst("^\\d$", "Dot$0").replaceFirst("^S$", "Space");
            assertThat(step.startsWith("+") ? held.add(key) : held.remove(key)).isTrue();
            detector.update(Set.copyOf(held), now);
        }
    }

    private void pass(Duration time) {
        long end = now + time.toNanos();
        while (detector.deadline().orElse(Long.MAX_VALUE) <= end) {
            detector.tick(detector.deadline().orElseThrow());
        }
        now = end;
    }
}
