package org.dot8.service.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Typist;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From cells to keystrokes, with the real liblouis for six dots. A space is written as an underscore. */
class TypingTest {
    private final List<String> typed = new ArrayList<>();
    private final Typist typist =
            new Typist(keystroke -> typed.add(keystroke.label().replace(' ', '_')));
    private long now;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gost     | 5678 145 1 4578                        | « д а »
            gost     | 23 678 1234 12358 678 1457             | 2 π r Δ
            gost     | 34567 345 12                           | ѣ б
            gost     | 678 backspace 1                        | а
            gost     | 7 8                                    | \u00A0 \u0301
            gost     | 678 0 678 enter                        | _ enter
            gost     | control 148 148                        | control+c c
            gost     | 1 control 14 alt 1236                  | а control+c alt+v
            gost     | control 34 control 0 alt 2             | control+/ control+_ alt+1
            gost     | control alt delete delete              | control+alt+delete delete
            gost     | shift tab shift 12 upper-case 128 1    | shift+tab shift+Б B а
            gost     | shift shift left left shift left       | shift+left shift+left left
            gost     | super 6000 1                           | а
            literary | 145 135 134 0 3456 12 15 0             | д о м _ 2 5 _
            literary | 145 135 134                            | д о м
            literary | 45 24 2456 2 0 145 1 2 145 1 256       | И в , _ д а , _ д а .
            literary | 6 123 234 enter                        | l s enter
            literary | 3456 14 2 1 145 0 1                    | 3 , 1 4 _ а
            literary | 3456 1 12 backspace 14                 | 1 2 backspace 3
            literary | 3456 backspace 1                       | а
            literary | 145 1 control 14                       | д а control+c
            literary | 1 148 123456 1                         | а c а
            literary | 1345 3456 15 0 1345 1                  | № 5 _ н а
            louis:uk.utb | 45 1456 245 0 2356 345 2356 0      | Ї ж _ ( є ) _
            louis:en-ueb-g2.ctb | 1 4 0                       | a _
            louis:en-ueb-g2.ctb | 2346 0 16 0 5 13 234 0      | t h e _ c h i l d _ k n o w s _
            """)
    void types(String table, String keys, String expected) throws IOException {
        play(Tables.code(table), keys);
        assertThat(String.join(" ", typed)).isEqualTo(expected);
    }

    @Test
    void aHeldModifierIsForItsOwnKey() {
        typist.begin(0, Set.of(Command.Modifier.CONTROL));
        typist.press(Command.Press.LEFT);
        play(BrailleTable.standard(), "left");
        assertThat(typed).containsExactly("control+left", "left");
    }

    /** Cells by their dots, other keys by their commands, and pauses in whole seconds' worth of milliseconds. */
    private void play(BrailleCode code, String keys) {
        for (String key : keys.split(" ", -1)) {
            if (key.endsWith("000")) {
                now += Duration.ofMillis(Integer.parseInt(key)).toNanos();
                continue;
            }
            typist.begin(now, Set.of());
            Command command = Command.labelled(key)
                    .or(() -> Command.labelled("dots-" + key))
                    .orElseThrow();
            if (command instanceof Command.Dots dots) {
                typist.type(dots.cell(), code, BrailleTable.standard());
            } else if (command instanceof Command.Modifier modifier) {
                typist.stick(modifier);
            } else {
                typist.press((Command.Press) command);
            }
        }
    }
}
