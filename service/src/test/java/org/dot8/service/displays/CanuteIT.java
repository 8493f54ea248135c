package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A Canute that is plugged in, from the user's commands to its rows. */
class CanuteIT {
    private static final int ROUTE_TO_THIRD_ROW = 2 * CanuteModel.COLUMNS;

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
        desk.write("мама");
        awaitRows(List.of("⠍⠁⠍⠁"));
        canute.awaitRest();

        desk.write("рама");
        awaitRows(List.of("⠗⠁⠍⠁"));
        assertThat(canute.awaitRest()).containsExactly(0);

        canute.panRight();
        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
        canute.press(CanuteModel.beside(2));
        assertThat(desk.nextKey()).isEqualTo(Desk.ROUTE + ROUTE_TO_THIRD_ROW);
    }

    private void awaitRows(List<String> rows) {
        String page = rows.stream()
                .map(row -> row + "⠀".repeat(CanuteModel.COLUMNS - row.length()))
                .collect(Collectors.joining());
        canute.awaitCells(page + Standard.cells("", canute.size() - page.length()));
    }
}
