package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.service.displays.ModelDisplay.bytes;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.core.device.UsbId;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.ScriptedHid;
import org.dot8.service.rig.UsbRig;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each family over each of its transports: from a screen reader through the real library to a model, and back. */
class FamiliesIT {
    private static final String VENDOR_PAGE = "00ff";
    private static final int B115200 = 0x1002;

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alva",
                "baum",
                "braillenote",
                "dotpad",
                "eurobraille",
                "focus",
                "handytech",
                "hims",
                "humanware",
                "kgs",
                "papenmeier",
                "seika"
            })
    void onASerialPort(String driver) throws IOException {
        ModelDisplay model = Models.streamOf(driver);
        Pty port = Wiring.onPty(dot8, dot8.file("port"), model);

        use(model, driver + "@serial:" + port.path());
    }

    @Test
    void seikasOtherProtocol() throws IOException {
        ModelDisplay model = Models.seika3();
        Pty port = Wiring.onPty(dot8, dot8.file("port"), model);

        use(model, "seika@serial:" + port.path() + "?parity=odd");
    }

    @Test
    void aBraillexAtItsOtherSpeed() throws IOException {
        ModelDisplay model = BraillexModel.el2d80s();
        Pty port = dot8.adopt(new Pty(Wiring.usbSerialPort(HidRig.under(dot8), "ttyUSB0", "0403:f208")));
        Wiring.attach(port, model, () -> port.hasSpeed(B115200));

        use(model);
    }

    @Test
    void aDotPadsGraphicArea() throws Exception {
        ModelDisplay model = DotPadModel.readOnTheGraphicArea();
        Pty port = Wiring.onPty(dot8, dot8.file("port"), model);
        List<String> rows = List.of("Где цифры?", "Here 2026", "3", "", "Пять", "⣿".repeat(20), "Seven", "Ёж");

        dot8.run("show", "--display", "dotpad@serial:" + port.path() + "?model=graphic", String.join("\n", rows))
                .succeeded();
        model.awaitCells(rows.stream()
                .map(row -> row.startsWith("⣿") ? row : Standard.cells(row, 20))
                .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({"braillenote, 1c71:c004, auto", "kgs, 1148:0301, kgs@usb", "focus, 0f4e:0112, focus@usb"})
    void throughBulkEndpoints(String driver, String id, String spec) throws IOException {
        UsbRig rig = UsbRig.around(dot8);
        ModelDisplay model = Models.streamOf(driver);
        model.connect(rig::input);
        rig.onOutput(model::receive);
        Runnable plug = () -> rig.plug(UsbId.parse(id).vendor(), UsbId.parse(id).product(), 0, 0x82, 0x01);
        plug.run();
        Desk desk = use(model, spec);

        rig.unplug();
        desk.write("Снова здесь");
        model.connect(rig::input);
        plug.run();
        model.awaitText("Снова здесь");
    }

    @Test
    void humanWareOverHidWithFirmwareThatGivesNoCellCount() throws IOException {
        ModelDisplay model = Models.brailliantHid();
        Wiring.onHid(HidRig.under(dot8), "1c71:c131", "9300", "8501 9526 b102 8504 952d 8102 8505 952b 9102", model)
                .feature(bytes("01 00*38"))
                .plug();

        use(model);
    }

    @Test
    void humanWareOverBluetoothHid() throws IOException {
        ModelDisplay model = Models.brailliantHid();
        Wiring.onHid(HidRig.under(dot8), "1d6b:0246", "9300", "8501 9526 b102 8504 952d 8102 8505 952b 9102", model)
                .set("bus", "bluetooth")
                .set("product", "Brailliant BI 40X 0123")
                .feature(bytes("01 00*23 28 00*14"))
                .plug();

        use(model);
    }

    @Test
    void baumOverHid() throws IOException {
        ModelDisplay model = Models.baumHid();
        Wiring.onHid(HidRig.under(dot8), "0904:6102", VENDOR_PAGE, "8501 9528 9102 8502 9501 9102", model)
                .plug();

        use(model);
    }

    @Test
    void alvaOverHid() throws Exception {
        ModelDisplay model = Models.alvaHid();
        ScriptedHid device = Wiring.onHid(
                        HidRig.under(dot8),
                        "0798:0640",
                        VENDOR_PAGE,
                        "8502 952a 9102 8505 9506 b102 8506 9501 b102",
                        model)
                .feature(bytes("05 00*5 28"))
                .feature(bytes("06 08"))
                .plug();

        use(model).daemon().terminate();
        Eventually.holds(() -> assertThat(device.featuresSet()).containsExactly(bytes("06 28"), bytes("06 08")));
    }

    @Test
    void himsOverHid() throws IOException {
        ModelDisplay model = Models.emotionHid();
        Wiring.onHid(HidRig.under(dot8), "045e:940a", VENDOR_PAGE, "950b 8102 9528 9102", model)
                .plug();

        use(model);
    }

    /** The converter's reports are short, so that packets span them both ways. */
    @Test
    void handyTechThroughItsTunnel() throws IOException {
        ModelDisplay model = Models.streamOf("handytech");
        ScriptedHid device = Wiring.onHid(
                HidRig.under(dot8), "1fe4:0003", VENDOR_PAGE, "8501 9507 8102 8502 9507 9102 85fb 9501 9102", model);
        device.onOutput(report -> {
            if (report[0] == 2) {
                model.receive(Arrays.copyOfRange(report, 2, 2 + report[1]));
            }
        });
        model.connect(message -> {
            for (byte next : message) {
                device.send(new byte[] {1, 1, next, 0x16, 0x22, 0, 0, 0});
            }
        });
        device.plug();

        use(model);
        assertThat(device.outputs().get(0)).isEqualTo(bytes("fb 01"));
        assertThat(device.outputs().stream().skip(1)).allMatch(report -> report.length == 8);
    }

    @Test
    void seikaThroughItsStockChipOnceItIsNamed() throws IOException {
        ModelDisplay model = Models.streamOf("seika");
        ScriptedHid device = Wiring.onHid(HidRig.under(dot8), "10c4:ea80", VENDOR_PAGE, "8503 9503 9102", model);
        device.onOutput(report -> model.receive(Arrays.copyOfRange(report, 1, 1 + report[0])));
        model.connect(message ->
                device.send(bytes("%02x %s".formatted(message.length, ModelDisplay.HEX.formatHex(message)))));
        device.plug();

        use(model, "seika@hid:10c4:ea80");
        assertThat(device.featuresSet()).containsExactly(bytes("50 00 00 25 80 00 00 03 00"), bytes("41 01"));
    }

    @Test
    void eurobrailleThroughItsTunnel() throws IOException {
        ModelDisplay model = Models.streamOf("eurobraille");
        ScriptedHid device = Wiring.onHid(HidRig.under(dot8), "c251:1124", VENDOR_PAGE, "9540 8102 9540 9102", model);
        device.onOutput(report -> model.receive(Arrays.copyOfRange(report, 1, report.length)));
        model.connect(
                message -> device.send(bytes(ModelDisplay.HEX.formatHex(message) + " 55*" + (64 - message.length))));
        device.plug();

        use(model);
        assertThat(device.outputs()).allMatch(report -> report.length == 65 && report[0] == 0);
    }

    private Desk use(ModelDisplay model, String... specs) throws IOException {
        Desk desk = Desk.with(dot8, specs);
        desk.daemon().awaitError("is ready at");
        // The letters г, ц and ф are ESC, XON and XOFF on the wire.
        for (String text : List.of("Где цифры? Here 2026", "Где цифры? Тут")) {
            desk.write(text);
            model.awaitText(text);
        }
        model.panRight();
        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
        model.routeThirdCell();
        assertThat(desk.nextKey()).isEqualTo(Desk.ROUTE + 2);
        return desk;
    }
}
