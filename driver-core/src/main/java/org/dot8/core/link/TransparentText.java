package org.dot8.core.link;

import static org.dot8.core.link.Characters.DLE;
import static org.dot8.core.link.Characters.ENQ;
import static org.dot8.core.link.Characters.ETB;
import static org.dot8.core.link.Characters.ETX;
import static org.dot8.core.link.Characters.SOH;
import static org.dot8.core.link.Characters.STX;
import static org.dot8.core.link.Characters.SYN;
import static org.dot8.core.link.Characters.withoutParity;

import java.io.ByteArrayOutputStream;

/** Writes a block of code independent text (ECMA-24). */
final class TransparentText {
    /** x^16 + x^12 + x^5 + 1, mirrored because a serial line sends the low bit first. */
    private static final int POLYNOMIAL = 0x8408;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int check;

    private TransparentText() {}

    static byte[] block(byte[] heading, byte[] text, boolean last) {
        var block = new TransparentText();
        if (heading.length == 0) {
            block.writeUnchecked(STX);
        } else {
            block.writeUnchecked(SOH);
            block.writeData(heading);
            block.writeEscaped(STX);
        }
        block.writeData(text);
        block.writeEscaped(last ? ETX : ETB);
        block.line.write(block.check);
        block.line.write(block.check >> 8);
        return block.line.toByteArray();
    }

    /** Carries the division of section 6 one octet further and returns the new remainder. */
    static int divide(int remainder, int octet) {
        int result = remainder ^ octet;
        for (int bit = 0; bit < 8; bit++) {
            result = (result >> 1) ^ ((result & 1) * POLYNOMIAL);
        }
        return result;
    }

    private void writeData(byte[] data) {
        for (int i = 0; i < data.length; i++) {
            if (i > 0 && looksLikeSelection(data[i - 1], data[i])) {
                writeUnchecked(SYN);
            }
            if (data[i] == DLE) {
                writeEscaped(DLE);
            } else {
                write(data[i] & 0xFF);
            }
        }
    }

    /** A receiver that joins in mid-block would take such a pair for the start of a message, so filling parts it. */
    private static boolean looksLikeSelection(byte first, byte second) {
        int next = withoutParity(second);
        return withoutParity(first) == ENQ && (next == SOH || next == STX || next == SYN || next == DLE);
    }

    private void writeUnchecked(int control) {
        line.write(DLE);
        line.write(control);
    }

    private void writeEscaped(int character) {
        line.write(DLE);
        write(character);
    }

    private void write(int octet) {
        line.write(octet);
        check = divide(check, octet);
    }
}
