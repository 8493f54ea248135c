package org.dot8.charsets;

import java.nio.charset.Charset;

/** Writes KOI-7 with SO before Russian and SI before Latin. Each line ends in Latin, so that it can be read alone. */
final class Koi7Encoder extends SteppingEncoder {
    private final Chart latin = Chart.named("koi7-n0");
    private final Chart russian = Chart.named("koi7-n1");
    private Chart current = latin;

    Koi7Encoder(Charset charset) {
        super(charset, 3);
    }

    @Override
    boolean step(int codePoint) {
        if (Controls.extendsCode(codePoint)) {
            return false;
        }
        if (codePoint == '\r' || codePoint == '\n') {
            shiftTo(latin);
        } else if (current.positionOf(codePoint) < 0) {
            Chart other = current == latin ? russian : latin;
            if (other.positionOf(codePoint) >= 0) {
                shiftTo(other);
            }
        }
        return write(current.positionOf(codePoint));
    }

    @Override
    void finish() {
        shiftTo(latin);
    }

    private void shiftTo(Chart chart) {
        if (chart != current) {
            write(chart == latin ? Controls.SHIFT_IN : Controls.SHIFT_OUT);
            current = chart;
        }
    }
}
