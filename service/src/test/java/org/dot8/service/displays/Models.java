package org.dot8.service.displays;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One model of each protocol. */
public final class Models {
    private Models() {}

    public static ModelDisplay streamOf(String driver) {
        return switch (driver) {
            case "alva" -> alva();
            case "baum" -> baum();
            case "braillenote" -> brailleNote();
            case "dotpad" -> DotPadModel.readOnTheTextLine();
            case "eurobraille" -> esys();
            case "focus" -> focus();
            case "handytech" -> activeBraille();
            case "hims" -> brailleSense();
            case "humanware" -> brailliant();
            case "kgs" -> brailleMemo();
            case "papenmeier" -> BraillexModel.live();
            case "seika" -> seikaNotetaker();
            default -> throw new IllegalArgumentException(driver);
        };
    }

    static ModelDisplay baum() {
        return new ModelDisplay(40, "1b 24 10, 1b 24 00", "1b 22 04 00*4, 1b 22 00*5")
                .answers("1b 15 00", "")
                .answers("1b 15 01", "1b 84 " + text("VarioConnect 40", 16) + ", 1b 01 28")
                .answers("1b 84", "")
                .answers("1b 01 00 1b 08", "1b 01 28")
                .shows("1b 01 ((?:1b 1b |(?!1b).. ){40})", 0, cells -> cells.replace("1b 1b", "1b"), "");
    }

    public static ModelDisplay baumHid() {
        return new ModelDisplay(40, "24 10 00*15, 24 00*16", "22 04 00*15, 22 00*16")
                .answers("15 01", "")
                .answers("02 00", "84 " + text("VarioUltra 40", 16) + ", 01 28 00*15")
                .shows("01", "", "");
    }

    public static ModelDisplay brailliantHid() {
        return new ModelDisplay(40, "04 13 00*44, 04 00*45", "04 52 00*44, 04 00*45").shows("05 01 00 28", "", "");
    }

    static ModelDisplay alvaHid() {
        return new ModelDisplay(40, "04 04 71, 04 04 f1", "04 02 74, 04 02 f4").shows("02 00 28", "", "");
    }

    static ModelDisplay emotionHid() {
        return new ModelDisplay(40, "00*7 80 00*3, 00*11", "00 04 00*9, 00*11").shows("00", "", "");
    }

    public static ModelDisplay seika3() {
        return new ModelDisplay(40, "64 e0", "00 08 09 00*4 04 00*4 00 08 09 00*9")
                .answers("ff ff a1", "")
                .answers("ff ff 0a", "")
                .answers("ff ff 1c", text("seika3 v2.00", 12))
                .shows("ff ff 73 65 69 6b 61 00 ((?:00 .. ){40})", 0, cells -> cells.replaceAll("00 (.. )", "$1"), "");
    }

    private static ModelDisplay brailliant() {
        return new ModelDisplay(40, "1b 05 01 13, 1b 06 01 13", "1b 05 01 52, 1b 06 01 52")
                .answers("1b 00 00", "1b 01 03 00 00 28")
                .shows("1b 02 28", "", "");
    }

    private static ModelDisplay activeBraille() {
        return new ModelDisplay(40, "79 54 02 04 18 16, 79 54 02 04 98 16", "79 54 02 04 22 16, 79 54 02 04 a2 16")
                .answers("ff", "fe 54")
                .shows("79 54 29 01", "16", "79 54 02 07 7e 16");
    }

    private static ModelDisplay focus() {
        String ack = "01 00 00 00";
        String info = String.join(
                " ", "80 30 00 00", text("FREEDOM SCIENTIFIC", 24), text("Focus 40", 16), text("5.82", 8), "fc");
        ModelDisplay focus = new ModelDisplay(40, "03 00 20 00, 03 00 00 00", "04 02 01 00, 04 02 00 00")
                .answers("00 00 00 00", ack + ", " + info)
                .answers("0f 02 00 00", ack);
        for (int first = 0; first < 40; first++) {
            for (int count = 1; first + count <= 40; count++) {
                focus.shows(
                        "81 %02x %02x 00 (.{%d}).. ".formatted(count, first, 3 * count),
                        first,
                        UnaryOperator.identity(),
                        ack);
            }
        }
        return focus;
    }

    private static ModelDisplay seikaNotetaker() {
        return new ModelDisplay(24, "ff ff a6 03 00 08 00", "ff ff a4 03 04 00 00")
                .answers("ff ff a1", "ff ff a2 03 16 18 18")
                .answers("ff ff 1c", "")
                .answers("ff ff 0a", "")
                .shows("ff ff a3 18", "", "");
    }

    /** Its line is longer than a HID report. */
    private static ModelDisplay esys() {
        return new ModelDisplay(80, "02 00 08 4b 43 00 00 00 01 03, 02 00 08 4b 43 00*4 03", "02 00 06 4b 49 01 03 03")
                .answers("55", "")
                .answers("02 00 04 53 49 03", "02 00 05 53 47 50 03, 02 00 05 53 54 0c 03, 02 00 04 53 49 03")
                .shows("02 00 54 42 53", "03", "");
    }

    private static ModelDisplay alva() {
        return new ModelDisplay(40, "1b 4b 71 04, 1b 4b f1 04", "1b 4b 74 02, 1b 4b f4 02")
                .answers("1b 3f 3f", "1b 3f 40")
                .answers("1b 45 3f", "1b 45 28")
                .answers("1b 72 01", "")
                .shows("1b 42 00 28", "", "");
    }

    private static ModelDisplay brailleSense() {
        ModelDisplay sense = new ModelDisplay(32, "fa 01 01 00 00 00 08 00 ff fb", "fa 00 01 02 00*4 f8 fb")
                .answers("1c 4c 58 1f", "1c 4c 58 1f")
                .answers("fb fb 01 f0 20 00*33 f1 f2 00 00 f3 00*4 d7 fd fd", "fa 02 01 20 00*4 18 fb")
                .shows("fc fc 01 f0 20 00", "f1 f2 00 00 f3 00 00 00 00 .. fd fd", "");
        Stream.of("SX", "QX", "BE", "BS").forEach(guess -> sense.answers("1c " + text(guess, 2) + " 1f", ""));
        return sense;
    }

    private static ModelDisplay brailleNote() {
        return new ModelDisplay(32, "84 04", "85 02")
                .answers("1b 3f", "86 00 20")
                .shows("1b 42 ((?:1b 1b |(?!1b).. ){32})", 0, cells -> cells.replace("1b 1b", "1b"), "");
    }

    /** It shows the host's cells only in display mode. */
    private static ModelDisplay brailleMemo() {
        var displayMode = new AtomicBoolean();
        var memo = new ModelDisplay(40, "ff ff f0 00 03 00 00 00 02", "ff ff f0 00 03 00 04 03 00");
        return memo.answers("ff ff 10 00 00 00", "01 12 01 00 01 28 00 00 " + text("BMsmart40", 24))
                .on("ff ff 20 00 02 00 00 00 ", start -> {
                    displayMode.set(true);
                    memo.send("01");
                })
                .on("ff ff 28 00 00 00 ", end -> displayMode.set(false))
                .on("ff ff 31 00 28 00 (.{120})", write -> {
                    if (displayMode.get()) {
                        memo.raise(0, ModelDisplay.bytes(ModelDisplay.inUsualOrder(write.group(1), "12374568")));
                    }
                });
    }

    private static String text(String text, int length) {
        return ModelDisplay.HEX.formatHex(Arrays.copyOf(text.getBytes(US_ASCII), length));
    }
}
