package org.dot8.service.displays;

/** A Papenmeier BRAILLEX. Its messages are written here as whole bytes, of which the wire carries halves. */
final class BraillexModel extends ModelDisplay {
    private BraillexModel(String model, int cells, int status, int side, String thirdRoutingKey, int stateLength) {
        super(cells, tap("10", stateLength), tap(thirdRoutingKey, stateLength));
        answers("02 42 50 50 03", "02 4a 50 55 " + halves('3', model) + " 31 30 30 03");
        // BRLTTY greets in the older models' protocol first, and sets the dots' firmness.
        answers("02 53 00*4 03", "");
        on("02 46 50 52 3. 3. 39 39 03 ", firmness -> {});
        shows(
                "02 43 %1$s (?:3. 3. ){%2$d}(?:30 30 ){%3$d}((?:3. 3. ){%4$d})(?:30 30 ){%3$d}03 "
                        .formatted(halves('5', "%02x".formatted(status + cells + 2 * side)), status, side, cells),
                0,
                line -> inUsualOrder(line.replaceAll("3(.) 3(.) ", "$1$2 "), "12345678"),
                "");
    }

    static BraillexModel live() {
        return new BraillexModel("62", 40, 0, 0, "00 00 08", 15);
    }

    static BraillexModel el40c() {
        return new BraillexModel("5f", 40, 0, 2, "00 00 01", 14);
    }

    /** It has 20 status cells. */
    static BraillexModel el2d80s() {
        return new BraillexModel("5b", 80, 20, 2, "00 00*5 00 01", 29);
    }

    /** Its keys do not fill their bytes, and the two known drivers put the spare bits at opposite ends. */
    static BraillexModel el66s() {
        return new BraillexModel("57", 66, 0, 2, "00 00 10", 21);
    }

    /** Returns a press and its release, given the state's bytes from the bar's on. */
    private static String tap(String pressed, int length) {
        String header = "02 4b " + halves('5', "%02x".formatted(length));
        String state = "00 00 %s 00*%d".formatted(pressed, length - 2 - bytes(pressed).length);
        return "%1$s %2$s 03, %1$s 30*%3$d 03".formatted(header, halves('3', state), 2 * length);
    }

    private static String halves(char part, String hex) {
        return HEX.formatHex(bytes(hex)).replaceAll("(\\w)(\\w)", part + "$1 " + part + "$2");
    }
}
