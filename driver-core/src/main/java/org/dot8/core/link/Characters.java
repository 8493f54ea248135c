package org.dot8.core.link;

/** The ten transmission control characters (ECMA-16, 3.1) and the parity bit that any character may carry (4.2). */
final class Characters {
    static final int SOH = 0x01;
    static final int STX = 0x02;
    static final int ETX = 0x03;
    static final int EOT = 0x04;
    static final int ENQ = 0x05;
    static final int ACK = 0x06;
    static final int DLE = 0x10;
    static final int NAK = 0x15;
    static final int SYN = 0x16;
    static final int ETB = 0x17;

    private Characters() {}

    static boolean isTransmissionControl(int character) {
        return (character >= SOH && character <= ACK) || character == DLE || (character >= NAK && character <= ETB);
    }

    static int withoutParity(int octet) {
        return octet & 0x7F;
    }

    static int withEvenParity(int character) {
        return character | (Integer.bitCount(character) & 1) << 7;
    }
}
