package org.dot8.charsets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/**
 * Writes level 1 of ECMA-43: ASCII on the left, and on the right whichever set is needed, designated as G1. A character
 * that no set has goes in UTF-8, between {@code ESC % G} and {@code ESC % @}.
 */
final class Iso2022Encoder extends SteppingEncoder {
    private static final List<GraphicSet> PREFERRED =
            List.of(GraphicSet.ISO_8859_5, GraphicSet.LATIN_1, GraphicSet.SLAVIC);

    private GraphicSet g1 = GraphicSet.EMPTY;

    Iso2022Encoder(Charset charset) {
        super(charset, 9);
    }

    @Override
    boolean step(int codePoint) {
        if (codePoint < 0xA0) {
            return !Controls.extendsCode(codePoint) && write(codePoint);
        }
        if (g1.positionOf(codePoint) >= 0 || designateSetWith(codePoint)) {
            return write(0x80 + g1.positionOf(codePoint));
        }
        escape("%G");
        for (byte part : Character.toString(codePoint).getBytes(UTF_8)) {
            write(part & 0xFF);
        }
        escape("%@");
        return true;
    }

    @Override
    void finish() {
        g1 = GraphicSet.EMPTY;
    }

    private boolean designateSetWith(int codePoint) {
        for (GraphicSet set : PREFERRED) {
            if (set.positionOf(codePoint) >= 0) {
                g1 = set;
                escape(set.designationAsG1());
                return true;
            }
        }
        return false;
    }

    private void escape(String sequence) {
        write(Controls.ESCAPE);
        sequence.chars().forEach(this::write);
    }
}
