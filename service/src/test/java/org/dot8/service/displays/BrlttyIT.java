package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.Users;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Debian's BRLTTY drives the models that dot8 is tested with, so a model cannot share a mistake with our driver alone. */
class BrlttyIT {
    private static final long LINE_DOWN = 0x2000_0002;
    private static final long PAGE_DOWN = 0x2000_0004;

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    static Stream<Arguments> lines() {
        return Stream.of(
                Arguments.argumentSet("BRAILLEX Live", "pm", BraillexModel.live(), Desk.PAN_RIGHT),
                Arguments.argumentSet("BRAILLEX EL 40c", "pm", BraillexModel.el40c(), Desk.PAN_RIGHT),
                Arguments.argumentSet("BRAILLEX EL 66s", "pm", BraillexModel.el66s(), Desk.PAN_RIGHT),
                Arguments.argumentSet("BRAILLEX EL 2D-80s", "pm", BraillexModel.el2d80s(), Desk.PAN_RIGHT),
                Arguments.argumentSet("Braille Memo", "mm", Models.streamOf("kgs"), Desk.PAN_RIGHT),
                // BRLTTY pans with the outer thumb keys; dot8 and NVDA do with the inner ones.
                Arguments.argumentSet("BrailleNote", "bn", Models.streamOf("braillenote"), LINE_DOWN));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void showsEveryCellAndHearsTheKeys(String driver, ModelDisplay model, long panKey) throws IOException {
        ScreenReader reader = brltty(driver, model);
        for (int first = 0; first < 256; first += model.size()) {
            int start = first;
            show(reader, model, cell -> start + cell);
        }

        model.panRight();
        assertThat(nextCommand(reader)).isEqualTo(panKey);
        model.routeThirdCell();
        assertThat(nextCommand(reader)).isEqualTo(Desk.ROUTE + 2);
    }

    @Test
    void setsACanutesRowsAndHearsItsKeys() throws IOException {
        var canute = new CanuteModel();
        ScreenReader reader = brltty("cn", canute);
        assertThat(reader.run("c.displaySize")).isEqualTo("(40, 9)");

        // BRLTTY takes over a second for a row, so the middle ones stay blank. The first one's checksum needs escaping.
        show(reader, canute, cell -> cell == 0 ? 0x2F : cell >= 7 * 40 ? cell % 64 : 0);
        canute.panRight();
        assertThat(nextCommand(reader)).isEqualTo(PAGE_DOWN);
    }

    private ScreenReader brltty(String driver, ModelDisplay model) throws IOException {
        Path port = Wiring.onPty(dot8, dot8.file("port"), model).path().toRealPath();
        Files.setPosixFilePermissions(port, PosixFilePermissions.fromString("rw-rw-rw-"));
        var socket = ScreenReader.Socket.unused(dot8);
        // Without privileges, a screen or tunes it leaves the console and the kernel alone.
        String command = "/usr/sbin/brltty -n -e -q -Z -l info -f /dev/null -F /dev/null -o alert-tunes=no -x no -s no"
                + " -U /nonexistent -W /nonexistent -b %s -d serial:%s -A auth=none,host=%s";
        List<String> words = Users.nobody(
                "nogroup", command.formatted(driver, port, socket.host()).split(" ", -1));
        dot8.startTool(words.toArray(String[]::new)).awaitError("Key Table: ");
        Eventually.holds(() -> assertThat(socket.path()).exists());
        return ScreenReader.enter(dot8, socket);
    }

    private static void show(ScreenReader reader, ModelDisplay model, IntUnaryOperator cellAt) throws IOException {
        int[] cells = IntStream.range(0, model.size())
                .map(i -> cellAt.applyAsInt(i) & 0xFF)
                .toArray();
        reader.run("c.writeDots(bytes(%s))".formatted(Arrays.toString(cells)));
        model.awaitCells(IntStream.of(cells)
                .mapToObj(cell -> Character.toString(0x2800 + cell))
                .collect(Collectors.joining()));
    }

    private static long nextCommand(ScreenReader reader) throws IOException {
        return reader.nextKey() & 0xFFFF_FFFFL;
    }
}
