package org.dot8.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.core.keys.Command.Move.BOTTOM;
import static org.dot8.core.keys.Command.Move.LINE_DOWN;
import static org.dot8.core.keys.Command.Move.LINE_UP;
import static org.dot8.core.keys.Command.Move.PAN_LEFT;
import static org.dot8.core.keys.Command.Move.PAN_RIGHT;
import static org.dot8.core.keys.Command.Move.TOP;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command.Move;
import org.dot8.tables.BrailleTable;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagerTest {
    @Test
    void pansByWholeWordsAndCutsOnlyAWordLongerThanTheRow() throws IOException {
        Pager pager = pager("Мама мыла раму и достопримечательность тоже", 9, 1);

        assertThat(pager.frame().cells().toUnicode()).isEqualTo(Standard.cells("Мама мыла"));
        assertThat(sweep(pager, PAN_RIGHT))
                .containsExactly("Мама мыла", "раму и", "достоприм", "ечательно", "сть тоже");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\f", "\n\f", "\r\n\f", "\n\f\f"})
    void aFormFeedEndsAWindowOfSeveralRows(String pageEnd) throws IOException {
        Pager pager = pager("раз\nдва\nтри|четыре|\nпять\nшесть|".replace("|", pageEnd), 8, 3);

        assertThat(sweep(pager, PAN_RIGHT)).containsExactly("раз/два/три", "четыре//", "/пять/шесть");
        assertThat(sweep(pager, PAN_LEFT)).containsExactly("/пять/шесть", "четыре//", "раз/два/три");
    }

    @Test
    void movesFromHeadingToHeadingAndStaysAtTheLast() throws IOException {
        Book book = Book.of("Один\nмама мыла раму\nДва\nтекст\nТри\nконец", new TreeSet<>(List.of(0L, 20L, 30L)));
        var pager = new Pager(book, BrailleTable.standard(), new DisplaySize(9, 1));

        assertThat(sweep(pager, Move.NEXT_HEADING)).containsExactly("Один", "Два", "Три");
        assertThat(after(pager, PAN_RIGHT)).isEqualTo("конец");
        assertThat(sweep(pager, Move.PREVIOUS_HEADING)).containsExactly("конец", "Три", "Два", "Один");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\f", "\u2028"})
    void panningSkipsBlankLinesButMovingByLineStopsAtThem(String end) throws IOException {
        Pager pager = pager("|раз два три||  |  да|".replace("|", end), 8, 1);

        assertThat(sweep(pager, PAN_RIGHT)).containsExactly("раз два", "три", "  да");
        assertThat(sweep(pager, LINE_UP)).containsExactly("  да", "", "", "раз два", "");
        assertThat(sweep(pager, LINE_DOWN)).containsExactly("", "раз два", "", "", "  да");
        assertThat(sweep(pager, PAN_LEFT)).containsExactly("  да", "три", "раз два");
    }

    @Test
    void fillsEveryRowOfAMultiRowDisplay() throws IOException {
        Pager pager = pager("a b c d\ne\n\nf\ng\nh\n\n\n", 3, 3);

        assertThat(sweep(pager, PAN_RIGHT)).containsExactly("a b/c d/e", "/f/g", "h//");
        assertThat(after(pager, TOP)).isEqualTo("a b/c d/e");
        assertThat(after(pager, BOTTOM)).isEqualTo("f/g/h");
    }

    @Test
    void keepsItsPlaceWhenTheDisplayChanges() throws IOException {
        Pager pager = pager("one two three four five six", 7, 1);
        pager.goTo("one two three f".length());
        assertThat(shown(pager)).isEqualTo("four");

        pager.resize(new DisplaySize(13, 1));
        assertThat(shown(pager)).isEqualTo("four five six");
        pager.goTo(1000);
        assertThat(shown(pager)).isEqualTo("four five six");
    }

    @Test
    void countsCellsAndNotCharacters() throws IOException {
        assertThat(sweep(pager("мои\u0306 а😉б", 3, 1), PAN_RIGHT)).containsExactly("мой", "а😉б");
        assertThat(sweep(pager("да 5\u00A0кг", 5, 1), PAN_RIGHT)).containsExactly("да", "5\u00A0кг");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\n\n", "\r\n"})
    void aTextWithNothingToReadIsBlank(String text) throws IOException {
        Pager pager = pager(text, 4, 1);

        for (Move move : Move.values()) {
            assertThat(after(pager, move)).isEmpty();
        }
        assertThat(pager.hasMore()).isFalse();
    }

    @Test
    void everyLetterIsReachedInBothDirections() throws IOException {
        var random = new Random(50916);
        String[] pieces = {" ", " ", "  ", "\n", "\r\n", "\n\n\n", "я", "слово", "Word", "😉", "ы".repeat(30)};
        for (int round = 0; round < 300; round++) {
            String text = random.ints(random.nextInt(80), 0, pieces.length)
                    .mapToObj(index -> pieces[index])
                    .collect(Collectors.joining());
            int rows = 1 + random.nextInt(3);
            Pager pager = pager(text, 1 + random.nextInt(20), rows);

            List<String> forth = sweep(pager, PAN_RIGHT);
            List<String> back = sweep(pager, PAN_LEFT);

            assertThat(String.join("", forth).replaceAll("[ /]", "")).isEqualTo(text.replaceAll("\\s", ""));
            Collections.reverse(back);
            if (rows == 1) {
                assertThat(back).isEqualTo(forth);
            } else {
                assertThat(rowsOf(back)).containsAll(rowsOf(forth));
            }
        }
    }

    @Test
    void panningBackThroughOneEndlessLineSkipsNoWord() throws IOException {
        List<String> words = IntStream.range(0, 5000).mapToObj(n -> "w" + n).toList();
        Pager pager = pager(String.join(" ", words), 40, 1);

        pager.move(BOTTOM);

        assertThat(String.join(" ", sweep(pager, PAN_LEFT)).split(" ", -1)).hasSameElementsAs(words);
    }

    @Test
    void aBookStartsAgainOnlyForWhatItNoLongerKeeps() throws IOException {
        String text = IntStream.range(0, 10_000).mapToObj(n -> n + " ").collect(Collectors.joining());
        var starts = new AtomicInteger();
        var book = new Book(
                () -> {
                    starts.incrementAndGet();
                    return new StringReader(text);
                },
                20_000);

        assertThat(book.text(45_000, 9000)).isEqualTo(text.substring(45_000));
        assertThat(book.text(35_000, 10)).isEqualTo(text.substring(35_000, 35_010));
        assertThat(starts).hasValue(1);
        assertThat(book.text(2, 5)).isEqualTo("1 2 3");
        assertThat(starts).hasValue(2);
    }

    @Test
    void aKeyLooksBackOnlySoFar() throws IOException {
        Pager near = pager("one" + "\n".repeat(262_000) + "two", 40, 1);
        near.move(BOTTOM);
        assertThat(after(near, PAN_LEFT)).isEqualTo("one");

        Pager far = pager("one" + "\n".repeat(263_000) + "two", 40, 1);
        far.move(BOTTOM);
        assertThat(after(far, PAN_LEFT)).isEmpty();
        assertThat(after(far, PAN_LEFT)).isEqualTo("one");
    }

    private static Pager pager(String text, int columns, int rows) throws IOException {
        return new Pager(Book.of(text), BrailleTable.standard(), new DisplaySize(columns, rows));
    }

    private static List<String> sweep(Pager pager, Move move) throws IOException {
        var windows = new ArrayList<String>();
        do {
            windows.add(shown(pager));
        } while (pager.move(move));
        return windows;
    }

    private static String after(Pager pager, Move move) throws IOException {
        pager.move(move);
        return shown(pager);
    }

    private static String shown(Pager pager) throws IOException {
        Frame frame = pager.frame();
        return IntStream.range(0, frame.size().rows())
                .mapToObj(row -> frame.lettersOfRow(row).stripTrailing())
                .collect(Collectors.joining("/"));
    }

    private static List<String> rowsOf(List<String> windows) {
        return List.of(String.join("/", windows).split("/", -1)).stream()
                .filter(row -> !row.isEmpty())
                .toList();
    }
}
