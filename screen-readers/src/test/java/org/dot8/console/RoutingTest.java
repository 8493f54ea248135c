package org.dot8.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Optional;
import org.dot8.core.keys.Command.Press;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
    /** Each screen after the first is the program's answer to an arrow. Once they run out, it does nothing. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            already there;        0; 1; a‸b;                                           ''
            rows, then columns;   1; 1; ‸ab|cd > ab|‸cd > ab|c‸d;                      down right
            a prompt stops it;    0; 0; $ a‸ > $ ‸a;                                   left left
            a tab is jumped;      0; 9; a‸ > a       ‸b > a       b‸;                  right right
            inside a tab;         0; 2; a‸ > a       ‸b;                               right left
            past a line's end;    0; 19; a‸|b > a|‸b;                                  right left
            history is put back;  0; 0; out|$ new‸ > out|$ old‸;                       up down
            nothing above;        0; 0; title|‸text;                                   up
            a wrapped command;    0; 19; $ 345678901234567890|1‸ > $ 345678901234567890|‸1 > $ 34567890123456789‸0|1; left left
            a frame is no wrap;   0; 0; │a                  │|‸b > ‸│a                  │|b; up
            the text scrolls;     3; 0; a|‸b|c|d > b|‸c|d|e > c|‸d|e|f;                down down
            """)
    void pressesArrowsWhileTheyHelp(String name, int row, int column, String screens, String arrows) {
        String[] answers = screens.split(" > ", -1);
        var routing = new Routing(new Place(row, column), FakeConsole.screen(1, answers[0]));
        var pressed = new ArrayList<String>();
        long now = 0;
        for (Optional<Press> arrow = routing.start(now); arrow.isPresent(); ) {
            pressed.add(arrow.get().label());
            if (routing.deadline() == Console.NEVER) {
                break;
            }
            Snapshot answer = FakeConsole.screen(1, answers[Math.min(pressed.size(), answers.length - 1)]);
            arrow = routing.advance(answer, now);
            if (arrow.isEmpty() && routing.deadline() != Console.NEVER) {
                now = routing.deadline();
                arrow = routing.advance(answer, now);
            }
        }
        assertThat(String.join(" ", pressed)).isEqualTo(arrows);
        assertThat(routing.deadline()).isEqualTo(Console.NEVER);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void neverTypesIntoAnotherTerminal(int terminal, boolean goesOn) {
        var routing = new Routing(new Place(0, 0), FakeConsole.screen(1, "ab‸"));
        routing.start(0);
        assertThat(routing.advance(FakeConsole.screen(terminal, "a‸b"), 1).isPresent())
                .isEqualTo(goesOn);
    }
}
