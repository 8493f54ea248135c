package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Canute that is plugged in, from the user's commands to its rows. */
class CanuteIT {
    private static final int ROUTE_TO_THIRD_ROW = 2 * CanuteModel.COLUMNS;
    private static final String ALIKE_IN_SIX_DOTS = "бб bb";

    /** As lou_translate gives it: only the Latin sign tells the two words apart. */
    private static final String LITERARY = "⠃⠃⠀⠠⠃⠃";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private final CanuteModel canute = new CanuteModel();

    @BeforeEach
    void plug() throws IOException {
        Wiring.onPty(
                dot8,
                Wiring.usbSerialPort(HidRig.under(dot8), "ttyACM0", "16c0:05e1", "bristolbraille.co.uk", "Canute 360"),
                canute);
    }

    @AfterEach
    void keysWereNeverBlocked() {
        assertThat(canute.rowsSentInMotion()).isZero();
    }

    @Test
    void aScreenReaderMovesOnlyTheRowsThatItChanges() throws IOException {
        Desk desk = Desk.with(dot8);
        desk.daemon().awaitError("Canute is ready at");
        desk.write(ALIKE_IN_SIX_DOTS);
        awaitRows(List.of(LITERARY));
        canute.awaitRest();

        desk.write("рама");
        awaitRows(List.of("⠗⠁⠍⠁"));
        assertThat(canute.awaitRest()).containsOnly(0);

        canute.panRight();
        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
        canute.press(CanuteModel.beside(2));
        assertThat(desk.nextKey()).isEqualTo(Desk.ROUTE + ROUTE_TO_THIRD_ROW);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileFillsAndTurnsWholePages(boolean throughDaemon) throws Exception {
        if (throughDaemon) {
            dot8.serve().awaitError("Canute is ready at");
        }
        // Line n is the two words and n digits. The pages' second lines are the same.
        List<Integer> lines = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 2, 12);
        Files.write(
                dot8.file("book.txt"),
                lines.stream().map(n -> ALIKE_IN_SIX_DOTS + " " + "1".repeat(n)).toList());
        List<String> rows =
                lines.stream().map(n -> LITERARY + "⠀⠼" + "⠁".repeat(n)).toList();

        Program show = dot8.start("show", "--file", "book.txt");
        awaitRows(rows.subList(0, 9));
        canute.awaitRest();
        canute.press(CanuteModel.FORWARD);
        awaitRows(rows.subList(9, 12));
        assertThat(canute.awaitRest()).containsExactly(0, 2, 3, 4, 5, 6, 7, 8);

        canute.press(CanuteModel.SQUARE | CanuteModel.MENU);
        show.finish().succeeded();
    }

    @Test
    void aNamedTableIsKeptAndShowEndsOnlyWhenThePageIsSet() throws Exception {
        // The page then takes longer than show waits for a line.
        canute.slowDown(8);
        Program.Result show = dot8.run("show", "--table", "gost", (ALIKE_IN_SIX_DOTS + "\n").repeat(9));

        show.succeeded();
        awaitRows(Collections.nCopies(9, "⠃⠃⠀⠃⠃"));
        assertThat(show.err()).contains("lacks dots 7 and 8");
    }

    private void awaitRows(List<String> rows) {
        String page = rows.stream()
                .map(row -> row + "⠀".repeat(CanuteModel.COLUMNS - row.length()))
                .collect(Collectors.joining());
        canute.awaitCells(page + Standard.cells("", canute.size() - page.length()));
    }
}
