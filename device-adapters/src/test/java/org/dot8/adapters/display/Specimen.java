package org.dot8.adapters.display;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;

/**
 * One model for the contract test: its transcript, and what the protocol's description says of its other messages.
 *
 * @param hid null for a byte stream
 * @param write turns a whole line into the bytes that show it
 * @param routing gives the input for a tap on a routing key, with commas between the messages
 */
record Specimen(
        String name,
        String driver,
        HidInterface hid,
        int cells,
        UnaryOperator<String> write,
        IntFunction<String> routing) {
    static final List<Specimen> ALL = List.of(
            baum("baum", 40, key -> "1b 22 " + Hex.bit(key, 5) + ", 1b 22 00*5"),
            baum("baum-orbit20", 20, key -> "1b 22 " + Hex.bit(key, 5) + ", 1b 22 00*5"),
            baum("baum-refreshabraille", 18, key -> "1b 27 %02x, 1b 27 00".formatted(key + 1)),
            stream(
                    "baum-vario80",
                    80,
                    line -> "1b 01 " + line.replace("1b", "1b 1b") + " 00*4",
                    key -> "1b 22 " + Hex.bit(key, 10) + ", 1b 22 00*10"),
            baumHid("baum-hid", 5),
            baumHid("baum-hid-padded", 16),
            humanWare("humanware", 40),
            humanWare("humanware-bi14", 14),
            hid(
                    "humanware-hid",
                    proprietary("8505 952b 9102"),
                    40,
                    line -> "05 01 00 28 " + line,
                    key -> "04 %02x 00*44, 04 00*45".formatted(0x50 + key)),
            handyTech("handytech", 0x54, 40),
            handyTech("handytech-actilino", 0x61, 16),
            handyTech("handytech-activator", 0xA4, 32),
            plainHandyTech("handytech-star40", 40, "01 "),
            plainHandyTech("handytech-modular", 80, "01 00*4 "),
            focus("focus", 40, UnaryOperator.identity()),
            focus("focus-14", 14, UnaryOperator.identity()),
            focus("focus-80", 80, UnaryOperator.identity()),
            focus("focus-44", 44, line -> inDotOrder(line, "01 02 04 10 20 40 08 80")),
            stream("seika", 16, line -> "ff ff a3 10 " + line, key -> "ff ff a4 02 " + Hex.bit(key, 2)),
            seika40("seika-40", "ff ff 73 65 69 6b 61 00"),
            seika40("seika-oldest", "ff ff 04 00 63 00 50 00"),
            stream(
                    "seika-80",
                    80,
                    line -> "ff ff 73 38 30 00*3 " + line,
                    key -> "00 08 0f 00*4 " + Hex.bit(key, 10) + " 00*5"),
            eurobraille("eurobraille"),
            eurobraille("eurobraille-iris"),
            stream("alva", 40, line -> "1b 42 00 28 " + line, key -> "1b 4b 74 %1$02x, 1b 4b f4 %1$02x".formatted(key)),
            hid(
                    "alva-hid",
                    proprietary("8502 952a 9102"),
                    80,
                    line -> "02 00 28 " + line.substring(0, 3 * 40) + "02 28 28 " + line.substring(3 * 40),
                    key -> "04 %1$02x 74, 04 %1$02x f4".formatted(key)),
            hims("hims", 32),
            hims("hims-beetle", 14),
            hims("hims-edge", 40),
            hims("hims-sense2", 32),
            hims("hims-sync", 20),
            braillex("papenmeier", "", key -> "00*4 " + Hex.bit(2 * key ^ 7, 11)),
            braillex("papenmeier-el40c", "00 00", key -> "00*3 " + Hex.bit(4 + 2 * key, 11)),
            stream(
                    "canute",
                    40,
                    line -> Frames.canute("06 00 " + inDotOrder(line, "01 02 04 08 10 20 00 00")),
                    row -> Frames.canute("0a " + Hex.bit(row + 1, 2)) + ", " + Frames.canute("0a 00 00")),
            stream(
                    "dotpad",
                    20,
                    line -> Frames.dotPad("00 02 00 80 00 " + line),
                    key -> Frames.dotPad("00 03 22 00 " + Hex.bit(key ^ 7, 8)) + ", " + Frames.dotPad("00 03 22 00*9")),
            stream(
                    "kgs",
                    16,
                    line -> "ff ff 31 00 10 00 " + inDotOrder(line, "80 40 20 08 04 02 10 01"),
                    key -> "ff ff f0 00 03 00 04 %02x 00".formatted(key + 1)),
            stream("braillenote", 32, line -> "1b 42 " + line.replace("1b", "1b 1b"), "85 %02x"::formatted),
            hid(
                    "hims-emotion",
                    proprietary("9528 9102"),
                    40,
                    line -> "00 " + line,
                    key -> "00 " + Hex.bit(key, 5) + " 00*5, 00*11"),
            new Specimen(
                    "hid-braille",
                    "hid-braille",
                    described(Hex.resource("descriptors/composed-plain-40.hex")),
                    40,
                    line -> "00 " + line,
                    key -> "00*4 " + Hex.bit(key, 5) + ", 00*9"));

    static Specimen named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    static HidInterface described(String descriptor) {
        try {
            return new HidInterface("", new UsbId(0, 0), ReportDescriptor.parse(Hex.bytes(descriptor)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A page is asked for its keys, has a routing key for each row, and here shows its lines in the top row. */
    boolean isPage() {
        return driver.equals("canute");
    }

    DisplaySize size() {
        return isPage() ? new DisplaySize(cells, 9, 6) : new DisplaySize(cells, 1);
    }

    int routingKeys() {
        return isPage() ? size().rows() : cells;
    }

    /** Returns the name under which a routing key is reported. */
    String routed(int key) {
        return "Route" + (isPage() ? key * cells : key);
    }

    boolean isStream() {
        return hid == null;
    }

    DisplayProtocol newProtocol() throws IOException {
        return isStream()
                ? Families.overStream(driver).orElseThrow().streamProtocol()
                : Families.overHid(driver).orElseThrow().hidProtocol(hid);
    }

    @Override
    public String toString() {
        return name;
    }

    private static Specimen stream(String name, int cells, UnaryOperator<String> write, IntFunction<String> routing) {
        return hid(name, null, cells, write, routing);
    }

    private static Specimen hid(
            String name, HidInterface hid, int cells, UnaryOperator<String> write, IntFunction<String> routing) {
        return new Specimen(name, name.replaceFirst("-.*", ""), hid, cells, write, routing);
    }

    private static HidInterface proprietary(String reports) {
        return described("0600ff 0901 a101 7508 " + reports + " c0");
    }

    private static Specimen baum(String name, int cells, IntFunction<String> routing) {
        return stream(name, cells, line -> "1b 01 " + line.replace("1b", "1b 1b"), routing);
    }

    private static Specimen baumHid(String name, int length) {
        return hid(
                name,
                proprietary(""),
                40,
                line -> "01 " + line,
                key -> "22 " + Hex.bit(key, length) + ", 22 00*" + length);
    }

    private static Specimen humanWare(String name, int cells) {
        return stream(
                name,
                cells,
                line -> "1b 02 %02x %s".formatted(cells, line),
                key -> "1b 05 01 %1$02x, 1b 06 01 %1$02x".formatted(0x50 + key));
    }

    private static Specimen handyTech(String name, int model, int cells) {
        return stream(
                name,
                cells,
                line -> "79 %02x %02x 01 %s 16".formatted(model, cells + 1, line),
                key -> "79 %1$02x 02 04 %2$02x 16, 79 %1$02x 02 04 %3$02x 16".formatted(model, 0x20 + key, 0xA0 + key));
    }

    private static Specimen plainHandyTech(String name, int cells, String header) {
        return stream(name, cells, line -> header + line, key -> "%02x, %02x".formatted(0x20 + key, 0xA0 + key));
    }

    private static Specimen focus(String name, int cells, UnaryOperator<String> dotOrder) {
        UnaryOperator<String> write = line -> {
            String packet = "81 %02x 00 00 %s".formatted(cells, dotOrder.apply(line));
            return "%s %02x".formatted(packet, -sum(packet) & 0xFF);
        };
        return stream(name, cells, write, key -> "04 %1$02x 01 00, 04 %1$02x 00 00".formatted(key));
    }

    private static Specimen braillex(String name, String sideKey, IntFunction<String> state) {
        return stream(
                name,
                40,
                line -> Frames.braillex(
                        "43", sideKey + " " + inDotOrder(line, "80 40 20 10 08 04 02 01") + " " + sideKey),
                key -> Frames.braillex("4b", state.apply(key)) + ", "
                        + Frames.braillex("4b", "00*" + Hex.bytes(state.apply(key)).length));
    }

    private static String inDotOrder(String line, String bitsOfTheDots) {
        byte[] bitOfDot = Hex.bytes(bitsOfTheDots);
        byte[] cells = Hex.bytes(line);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (byte) BitSet.valueOf(new byte[] {cells[i]}).stream()
                    .map(dot -> bitOfDot[dot])
                    .sum();
        }
        return Hex.of(cells);
    }

    private static Specimen seika40(String name, String header) {
        return stream(
                name,
                40,
                line -> header + line.replaceAll("(\\w\\w)", " 00 $1"),
                key -> "00 08 09 00*4 " + Hex.bit(key, 5) + " 00 08 09 00*9");
    }

    private static Specimen eurobraille(String name) {
        return stream(
                name,
                40,
                line -> "02 00 2c 42 53 " + line + " 03",
                key -> "02 00 06 4b 49 01 %02x 03".formatted(key + 1));
    }

    private static Specimen hims(String name, int cells) {
        return stream(
                name,
                cells,
                line -> withHimsSum("fc fc 01 f0 %02x 00 %s f1 f2 00 00 f3 00*4".formatted(cells, line), "fd fd"),
                key -> withHimsSum("fa 00 01 %02x 00*4".formatted(key), "fb"));
    }

    private static String withHimsSum(String before, String after) {
        return "%s %02x %s".formatted(before, (sum(before) + sum(after)) & 0xFF, after);
    }

    static int sum(String hex) {
        byte[] bytes = Hex.bytes(hex);
        return IntStream.range(0, bytes.length).map(i -> bytes[i]).sum();
    }
}
