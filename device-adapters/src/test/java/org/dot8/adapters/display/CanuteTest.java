package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.core.display.Conversation.News;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Canute's pace, against motors that take a second and a half for a row. */
class CanuteTest {
    private static final int TICKS_A_SECOND = 10;
    private static final int TICKS_OF_A_ROW = 15;

    private final List<Integer> rowsSet = new ArrayList<>();
    private final int[] firstCells = new int[9];
    private Bench bench;
    private String keys = "00 00";
    private int motorTicks;
    private int ticksBeforeMotorsStart;
    private int refusedRow = -1;
    private int answersToLose;
    private int keyPolls;
    private int resets;

    @BeforeEach
    void connect() throws IOException {
        bench = new Bench(Specimen.named("canute").newProtocol()).startUp(Transcript.named("canute"));
        show(1, 1, 1, 1, 1, 1, 1, 1, 1);
        assertThat(run(20)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void sendsOnlyTheRowsThatChanged() throws IOException {
        show(1, 1, 5, 1, 1, 1, 1, 6, 1);

        assertThat(run(60)).containsExactly(2, 7);
        assertThat(firstCells).containsExactly(1, 1, 5, 1, 1, 1, 1, 6, 1);
    }

    @Test
    void clearsNoRowWhileTheFirstPageIsBeingOpened() throws IOException {
        bench = new Bench(Specimen.named("canute").newProtocol()).startUp(Transcript.named("canute"));
        show(0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(run(2)).isEmpty();

        show(4, 4, 4, 4, 4, 4, 4, 4, 4);
        assertThat(run(1)).containsExactly(0);
    }

    @Test
    void movesNothingForACursorInDots7And8() throws IOException {
        show(0xC1, 1, 1, 1, 1, 1, 1, 1, 1);

        assertThat(run(5)).isEmpty();
    }

    @Test
    void dropsTheRestOfAPageThatHasBeenTurned() throws IOException {
        show(2, 2, 2, 2, 2, 2, 2, 2, 2);
        assertThat(run(2)).containsExactly(0, 1);
        show(3, 3, 3, 3, 3, 3, 3, 3, 1);

        assertThat(run(20)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(firstCells).containsExactly(3, 3, 3, 3, 3, 3, 3, 3, 1);
    }

    @Test
    void aRowThatKeepsChangingDoesNotHoldUpThoseBelow() throws IOException {
        for (int second = 2; second < 8; second++) {
            show(second, 1, 1, 1, 1, 1, 1, 1, 9);
            run(1);
        }

        assertThat(firstCells[8]).isEqualTo(9);
    }

    @Test
    void hearsKeysWhileTheMotorsRun() throws IOException {
        show(2, 2, 2, 2, 2, 2, 2, 2, 2);
        keyPolls = 0;
        run(3);
        press("00 20");

        assertThat(keyPolls).isGreaterThan(40);
        assertThat(bench.commands("canute")).containsExactly("pan-right");
    }

    @Test
    void waitsForMotorsThatAreSlowToStart() throws IOException {
        ticksBeforeMotorsStart = 5;
        show(2, 2, 1, 1, 1, 1, 1, 1, 1);

        assertThat(run(5)).containsExactly(0, 1);
    }

    @Test
    void triesARefusedRowAgainAfterAWhileAndAfterTheOthers() throws IOException {
        refusedRow = 0;
        show(2, 2, 1, 1, 1, 1, 1, 1, 1);
        assertThat(run(4)).containsExactly(0);
        refusedRow = -1;

        assertThat(run(10)).containsExactly(1, 0);
        assertThat(firstCells).startsWith(2, 2, 1);
    }

    @Test
    void namesARowThatStaysStuckOnce() throws IOException {
        bench.news();
        refusedRow = 3;
        show(1, 1, 1, 2, 1, 1, 1, 1, 1);

        assertThat(run(60)).hasSizeGreaterThan(5);
        assertThat(bench.news()).containsExactly(new News.Stuck(3));
    }

    @Test
    void aKeyThatIsHeldIsNotReportedUntilItComesUp() throws IOException {
        bench.news();
        keys = "00 20";
        run(3);
        assertThat(bench.news()).isEmpty();

        press("00 20");
        assertThat(bench.commands("canute")).containsExactly("pan-right");
    }

    @Test
    void menuMayStayDownForSeveralLines() throws IOException {
        for (String state : List.of("00 10", "00 30", "00 10", "00 30", "00 10", "00 00")) {
            keys = state;
            run(1);
        }

        assertThat(bench.commands("canute")).containsExactly("line-down", "line-down");
    }

    @Test
    void sendsARowAgainIfItWasNotAnswered() throws IOException {
        answersToLose = 1;
        show(1, 2, 1, 1, 1, 1, 1, 1, 1);

        assertThat(run(9)).containsExactly(1);
        assertThat(run(10)).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 9"})
    void setsThePageAgainAfterASilenceButNotForOneLostAnswer(int lost, int rows) throws IOException {
        answersToLose = lost;

        assertThat(run(30)).hasSize(rows);
    }

    @Test
    void givesUpOnADisplayThatNoLongerAnswers() {
        answersToLose = Integer.MAX_VALUE;

        assertThatThrownBy(() -> run(15)).hasMessageContaining("does not accept its line");
    }

    @Test
    void squareWithHelpResetsTheCellsOnceAndSetsThePageAgain() throws IOException {
        press("01 04");

        assertThat(run(40)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(resets).isOne();
        assertThat(bench.commands("canute")).isEmpty();
    }

    @Test
    void asksNothingOnceItIsLeft() throws IOException {
        show(2, 2, 2, 2, 2, 2, 2, 2, 2);
        run(1);

        assertThat(bench.leave().pass(Duration.ofMinutes(1)).writes()).isEmpty();
    }

    private void show(int... firstCellOfEachRow) {
        bench.show(
                IntStream.of(firstCellOfEachRow)
                        .mapToObj("%02x 00*39"::formatted)
                        .collect(Collectors.joining(" ")),
                9);
    }

    private void press(String bits) throws IOException {
        keys = bits;
        run(1);
        keys = "00 00";
        run(1);
    }

    /** Plays the display for some seconds, and returns the rows that it was sent. */
    private List<Integer> run(int seconds) throws IOException {
        rowsSet.clear();
        for (int tick = 0; tick < seconds * TICKS_A_SECOND; tick++) {
            for (List<String> writes = bench.writes(); !writes.isEmpty(); writes = bench.writes()) {
                assertThat(writes).as("commands in flight").hasSize(1);
                String answer = answer(Hex.bytes(writes.get(0)));
                if (answersToLose-- <= 0) {
                    bench.input(Frames.canute(answer));
                }
            }
            bench.pass(Duration.ofSeconds(1).dividedBy(TICKS_A_SECOND));
            motorTicks = Math.max(0, motorTicks - 1);
        }
        return List.copyOf(rowsSet);
    }

    private String answer(byte[] frame) {
        switch (frame[1]) {
            case 0x06 -> {
                assertThat(motorTicks)
                        .as("the motors' time left when a row came")
                        .isZero();
                rowsSet.add((int) frame[2]);
                if (frame[2] == refusedRow) {
                    return "06 01 00";
                }
                firstCells[frame[2]] = frame[3];
                motorTicks = TICKS_OF_A_ROW;
                return "06 00 00";
            }
            case 0x07 -> {
                resets++;
                motorTicks = 14 * TICKS_A_SECOND;
                return "07 00 00";
            }
            case 0x0A -> {
                keyPolls++;
                return "0a " + keys;
            }
            case 0x0D -> {
                boolean starting = motorTicks <= TICKS_OF_A_ROW && motorTicks > TICKS_OF_A_ROW - ticksBeforeMotorsStart;
                return motorTicks > 0 && !starting ? "0d 01 00" : "0d 00 00";
            }
            default -> throw new AssertionError(Hex.of(frame));
        }
    }
}
