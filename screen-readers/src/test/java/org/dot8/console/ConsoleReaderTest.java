package org.dot8.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.core.keys.Command.Move.BOTTOM;
import static org.dot8.core.keys.Command.Move.HOME;
import static org.dot8.core.keys.Command.Move.LINE_DOWN;
import static org.dot8.core.keys.Command.Move.LINE_UP;
import static org.dot8.core.keys.Command.Move.PAN_LEFT;
import static org.dot8.core.keys.Command.Move.PAN_RIGHT;
import static org.dot8.core.keys.Command.Move.TOP;

import java.io.IOException;
import java.nio.IntBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Review;
import org.dot8.core.keys.Command.Route;
import org.dot8.core.keys.Command.SelectEnd;
import org.dot8.core.keys.Command.SelectStart;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;

class ConsoleReaderTest {
    private static final String LISTING = "один два три четыре|пять||шесть|$ ‸";

    private final FakeConsole console = new FakeConsole();
    private ConsoleReader reader = new ConsoleReader(console, console, BrailleTable.standard());
    private DisplaySize size = new DisplaySize(8, 1);
    private long now;

    @Test
    void showsTheStandardsCellsWithTheCursorAndFollowsIt() throws IOException {
        write("$ Ёж‸");
        assertThat(frame().cells().toUnicode()).isEqualTo(Standard.cells("$ Ёж") + "⣀⠀⠀⠀");
        write("$ Ёж и уж‸");
        assertThat(shown()).isEqualTo("ж");
        write("$ Ёж и уж|да‸");
        assertThat(shown()).isEqualTo("да");
        assertThat(reader.deadline(CursorStyle.DEFAULT)).isEqualTo(Console.NEVER);
    }

    @Test
    void movesAboutTheScreenAndStopsAtItsEdges() throws IOException {
        write(LISTING);
        assertThat(after(TOP, LINE_UP, PAN_LEFT)).isEqualTo("один два");
        assertThat(after(PAN_RIGHT, PAN_RIGHT)).isEqualTo("ыре");
        assertThat(after(LINE_DOWN)).isEmpty();
        assertThat(after(LINE_UP, PAN_RIGHT)).isEqualTo("пять");
        assertThat(after(PAN_LEFT)).isEqualTo("ыре");
        assertThat(after(BOTTOM, LINE_DOWN, PAN_RIGHT, PAN_LEFT, PAN_LEFT, LINE_UP))
                .isEqualTo("$");
        assertThat(after(TOP, HOME)).isEqualTo("$");
    }

    @Test
    void skipsBlanksButNotTheCursor() throws IOException {
        write("один два три четыре|пять||шесть|‸");
        assertThat(after(Review.SKIP_BLANK)).isEqualTo("Skipping");
        assertThat(after(TOP, LINE_DOWN, LINE_DOWN)).isEqualTo("шесть");
        assertThat(after(PAN_LEFT)).isEqualTo("пять");
        assertThat(after(PAN_RIGHT, PAN_RIGHT, PAN_RIGHT)).isEmpty();
        assertThat(frame().cells().toDots()).startsWith("78");
        assertThat(after(TOP, BOTTOM, LINE_UP)).isEqualTo("шесть");
    }

    @Test
    void aDisplayOfSeveralRowsWrapsLongLinesAndTurnsPages() throws IOException {
        size = new DisplaySize(8, 3);
        write(LISTING);
        assertThat(shown()).isEqualTo("|шесть|$");
        assertThat(after(TOP)).isEqualTo("один два| три чет|ыре");
        assertThat(after(PAN_RIGHT)).isEqualTo("пять||шесть");
        assertThat(after(PAN_LEFT, LINE_DOWN, LINE_DOWN)).isEqualTo("|шесть|$");

        // The screen scrolls under a cursor that keeps its place.
        write("||a|очень длинная строка|$ ‸");
        assertThat(shown()).isEqualTo("инная ст|рока|$");
    }

    @Test
    void aCursorThatComesBackDoesNotDisturbTheReader() throws IOException {
        write(LISTING);
        after(TOP);
        write("один два три четыре|пять||шесть|$|12:00‸");
        write(LISTING);
        assertThat(reader.deadline(CursorStyle.DEFAULT)).isEqualTo(Console.NEVER);

        write("один два три четыре|пять||шесть|$ l‸");
        assertThat(shown()).isEqualTo("один два");
        waitForTheDeadline();
        assertThat(shown()).isEqualTo("$ l");
    }

    @Test
    void trackingCanBeSwitchedOff() throws IOException {
        write("раз‸");
        after(Review.TRACK);
        waitForTheDeadline();
        write("раз|два‸");
        assertThat(shown()).isEqualTo("раз");
        after(Review.TRACK);
        waitForTheDeadline();
        assertThat(shown()).isEqualTo("два");
    }

    @Test
    void aFrozenScreenStaysUntilItIsThawedOrLeft() throws IOException {
        write(LISTING);
        after(Review.FREEZE);
        write("новое‸");
        assertThat(after(TOP)).isEqualTo("один два");
        assertThat(after(new Route(1))).isEqualTo("Frozen");
        assertThat(after(Review.FREEZE, HOME)).isEqualTo("новое");

        after(Review.FREEZE, HOME);
        console.become(FakeConsole.screen(2, "другой‸"));
        assertThat(after()).isEqualTo("другой");
        assertThat(console.typed).isEmpty();
    }

    @Test
    void graphicsAreNamedAndTheirOldTextIsOutOfReach() throws IOException {
        size = DisplaySize.COMMON;
        write(LISTING);
        after(new SelectStart(0), new SelectEnd(3), Review.FREEZE);
        console.become(Snapshot.ofGraphics(1));
        assertThat(after(TOP, new Route(1), Review.PASTE, Review.PREVIOUS_TERMINAL, Review.NEXT_TERMINAL))
                .isEqualTo("Graphics mode, and no screen reader");
        assertThat(console.typed).containsExactly("control+alt+f2");
    }

    @Test
    void copiesLinesAndJoinsThoseThatTheTerminalWrapped() throws IOException {
        write("x 123456789012345678|9|а   |‸");
        after(TOP, PAN_RIGHT, PAN_RIGHT, new SelectStart(2), HOME, LINE_UP, new SelectEnd(5), Review.PASTE);
        assertThat(console.typed).containsExactly("7", "8", "9", "enter", "а");
    }

    @Test
    void whatWasCopiedOrFrozenEndsWithTheLogin() throws IOException {
        Console.Login first = console.login;
        for (var next : Set.of(
                new Console.Login(Set.of("1001"), first.since()),
                new Console.Login(first.users(), Instant.EPOCH.plusSeconds(1)))) {
            write("тайна‸");
            after(new SelectStart(0), new SelectEnd(4), Review.FREEZE, HOME);
            console.login = next;
            write("login: ‸");
            assertThat(shown()).isEqualTo("login:");
            console.login = first;
            assertThat(after(Review.PASTE)).isEqualTo("Nothing");
        }
        assertThat(console.typed).isEmpty();
    }

    @Test
    void cellsLeadToTheRightColumnsInACodeWithIndicators() throws IOException {
        reader = new ConsoleReader(console, console, new WithNumberSigns());
        write("1 2 мир‸");
        assertThat(after(PAN_LEFT)).isEqualTo("1  2  ми");
        after(new SelectStart(4), new SelectEnd(6), Review.PASTE);
        assertThat(console.typed).containsExactly("2", " ", "м");
        assertThat(after(HOME)).isEqualTo("р");
        assertThat(frame().cells().toDots()).startsWith("1235 78");
    }

    @Test
    void aMarkInAColumnOfItsOwnJoinsItsLetter() throws IOException {
        write("и\u0306од‸");
        assertThat(frame().cells().toUnicode()).startsWith(Standard.cells("йод") + "⣀");
    }

    @Test
    void aTypedKeyEndsRouting() throws IOException {
        write("$ мир‸");
        after(new Route(2));
        write("$ ми‸р");
        after(Command.Keystroke.of(new Command.Symbol('я')));
        write("$ м‸ир");
        assertThat(console.typed).containsExactly("left", "left", "я");
    }

    @Test
    void blinksOnlyWhileTheCursorIsOnTheDisplay() throws IOException {
        var blinking = new CursorStyle(0xC0, true, 800, 25);
        write("a|‸");
        assertThat(reader.deadline(blinking)).isEqualTo(now + 200);
        reader.look(size, now + 200);
        assertThat(reader.draw(blinking).cells().get(0)).isZero();
        after(TOP);
        assertThat(reader.deadline(blinking)).isEqualTo(Console.NEVER);
    }

    @Test
    void anyScreenAndAnyCommandsGiveAWholeFrameAndHomeFindsTheCursor() throws IOException {
        var random = new Random(1);
        List<Command.Move> moves = List.of(Command.Move.values());
        int[] alphabet = "    aя1漢😀\u0306\u200B│\t".codePoints().toArray();
        reader = new ConsoleReader(console, console, new WithNumberSigns());
        for (int round = 0; round < 3000; round++) {
            size = new DisplaySize(1 + random.nextInt(30), 1 + random.nextInt(4));
            int columns = 1 + random.nextInt(3) * 15;
            int[] characters = random.ints(columns * 5L, 0, alphabet.length + 1)
                    .map(i -> i < alphabet.length ? alphabet[i] : 0x7FFFFFFF)
                    .toArray();
            var cursor = new Place(random.nextInt(5), random.nextInt(columns));
            console.become(new Snapshot(1, columns, IntBuffer.wrap(characters), cursor));
            int cell = random.nextInt(size.cells());
            after(
                    moves.get(random.nextInt(moves.size())),
                    new SelectStart(cell),
                    random.nextBoolean() ? Review.SKIP_BLANK : new Route(cell),
                    new SelectEnd(random.nextInt(size.cells())),
                    HOME);

            assertThat(frame().letters().codePoints()).hasSize(size.cells());
            assertThat(reader.deadline(new CursorStyle(0xC0, true, 100, 50))).isLessThanOrEqualTo(now + 50);
        }
    }

    private void write(String screen) throws IOException {
        console.become(FakeConsole.screen(1, screen));
        after();
    }

    private String after(Command... commands) throws IOException {
        reader.look(size, ++now);
        for (Command command : commands) {
            reader.perform(command);
        }
        return shown();
    }

    private void waitForTheDeadline() throws IOException {
        now = reader.deadline(CursorStyle.DEFAULT);
        assertThat(now).isNotEqualTo(Console.NEVER);
        after();
    }

    private Frame frame() {
        return reader.draw(CursorStyle.DEFAULT);
    }

    private String shown() {
        return IntStream.range(0, size.rows())
                .mapToObj(row -> frame().lettersOfRow(row).stripTrailing())
                .collect(Collectors.joining("|"));
    }

    /** The standard's code, with one more cell before each digit. */
    private record WithNumberSigns() implements BrailleCode {
        @Override
        public String name() {
            return "with-number-signs";
        }

        @Override
        public boolean eightDot() {
            return true;
        }

        @Override
        public Translation translate(CharSequence text) {
            Translation plain = BrailleTable.standard().translate(text);
            var cells = new StringBuilder();
            var offsets = IntStream.builder();
            for (int cell = 0; cell < plain.cells().length(); cell++) {
                if (Character.isDigit(text.charAt(plain.textOffset(cell)))) {
                    cells.append('⠼');
                    offsets.add(plain.textOffset(cell));
                }
                cells.append(plain.cells().slice(cell, cell + 1).toUnicode());
                offsets.add(plain.textOffset(cell));
            }
            return Translation.of(
                    Cells.fromUnicode(cells), offsets.add(text.length()).build().toArray(), List.of());
        }

        @Override
        public String translateBack(Cells cells) {
            throw new UnsupportedOperationException();
        }
    }
}
