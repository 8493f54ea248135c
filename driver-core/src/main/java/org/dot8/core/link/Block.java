package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.dot8.core.link.Characters.ETB;
import static org.dot8.core.link.Characters.ETX;
import static org.dot8.core.link.Characters.SOH;
import static org.dot8.core.link.Characters.STX;
import static org.dot8.core.link.Characters.SYN;
import static org.dot8.core.link.Characters.isTransmissionControl;
import static org.dot8.core.link.Characters.withEvenParity;
import static org.dot8.core.link.Characters.withoutParity;

import java.io.ByteArrayOutputStream;

/** A received block, plain (ECMA-16, 3.2.1 and 5) or transparent (ECMA-24), which grows an octet at a time. */
final class Block implements Frame {
    private static final int NO_ESCAPE = -1;

    private final ByteArrayOutputStream heading = new ByteArrayOutputStream();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final int escape;
    private final boolean parity;
    private final boolean afterNoise;
    private final boolean headed;
    private boolean inText;
    private boolean escaped;
    private boolean malformed;
    private int terminator;
    private int check;
    private int checkOctets;

    private Block(int escape, int start, boolean afterNoise) {
        this.escape = escape;
        this.afterNoise = afterNoise;
        // SOH and STX both have an odd number of ones, so the start shows whether the station sends a parity bit.
        parity = start != withoutParity(start);
        headed = withoutParity(start) == SOH;
        inText = !headed;
    }

    static Block plain(int start, boolean afterNoise) {
        return new Block(NO_ESCAPE, start, afterNoise);
    }

    static Block transparent(int escape, int start, boolean afterNoise) {
        return new Block(escape, start, afterNoise);
    }

    /** Takes the next octet and tells whether the block is over. */
    boolean add(int octet) {
        if (!isTransparent()) {
            malformed |= octet != (parity ? withEvenParity(withoutParity(octet)) : withoutParity(octet));
        }
        if (terminator != 0) {
            include(octet);
            return ++checkOctets == (isTransparent() ? 2 : 1);
        }
        if (isTransparent()) {
            addTransparent(octet);
        } else if (isTransmissionControl(withoutParity(octet))) {
            addControl(octet);
        } else {
            addData(withoutParity(octet));
        }
        return heading.size() + text.size() > Link.LONGEST_TEXT;
    }

    private void addTransparent(int octet) {
        if (octet == escape && !escaped) {
            escaped = true;
            return;
        }
        if (escaped && octet != escape) {
            addControl(octet);
        } else {
            addData(octet);
        }
        escaped = false;
    }

    private void addControl(int octet) {
        int character = withoutParity(octet);
        if (character == SYN) {
            return;
        }
        include(octet);
        if (character == ETB || character == ETX) {
            terminator = character;
            malformed |= character == ETX && !inText;
        } else if (character == STX && !inText) {
            inText = true;
        } else {
            malformed = true;
        }
    }

    private void addData(int octet) {
        include(octet);
        (inText ? text : heading).write(octet);
    }

    private void include(int octet) {
        check = isTransparent() ? TransparentText.divide(check, octet) : check ^ withoutParity(octet);
    }

    boolean isIntact() {
        return terminator != 0 && !malformed && check == 0;
    }

    boolean isTransparent() {
        return escape != NO_ESCAPE;
    }

    boolean isLast() {
        return terminator == ETX;
    }

    boolean hasHeading() {
        return headed;
    }

    boolean hasText() {
        return inText;
    }

    boolean hasParity() {
        return parity;
    }

    /** Tells whether anything but SYN came between the frame before and this block. */
    boolean isAfterNoise() {
        return afterNoise;
    }

    String heading() {
        return heading.toString(US_ASCII);
    }

    byte[] text() {
        return text.toByteArray();
    }
}
