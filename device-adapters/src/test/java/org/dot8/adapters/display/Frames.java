package org.dot8.adapters.display;

/** Puts messages into the frames that the protocols' descriptions give, with none of the drivers' code. */
final class Frames {
    private Frames() {}

    static String braillex(String type, String data) {
        String length = "%02x".formatted(Hex.bytes(data).length).replaceAll("(.)", "5$1 ");
        return "02 %s %s %s 03".formatted(type, length, Hex.plain(data).replaceAll("(\\w)", "3$1 "));
    }

    /** CRC-16/X-25 is here the long division that defines it, on bits that are taken lowest first. */
    static String canute(String payload) {
        int remainder = 0xFFFF;
        for (byte next : Hex.bytes(payload)) {
            for (int bit = 0; bit < 8; bit++) {
                remainder = (remainder << 1) ^ ((((remainder >> 15) ^ (next >> bit)) & 1) * 0x1021);
            }
        }
        int crc = Integer.reverse(~remainder) >>> 16;
        String content = "%s %02x %02x".formatted(Hex.plain(payload), crc & 0xFF, crc >> 8);
        return "7e " + content.replace("7d", "7d 5d").replace("7e", "7d 5e") + " 7e";
    }

    static String dotPad(String body) {
        int check = 0xA5;
        for (byte next : Hex.bytes(body)) {
            check ^= next & 0xFF;
        }
        return Hex.plain("aa 55 00 %02x %s %02x".formatted(Hex.bytes(body).length + 1, body, check));
    }
}
