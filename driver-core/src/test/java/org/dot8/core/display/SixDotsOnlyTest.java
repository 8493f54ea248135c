package org.dot8.core.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What stands in for a 6-dot code whose program is away. The cells are those of GOST R 50916. */
class SixDotsOnlyTest {
    private record Away(String name, boolean eightDot) implements BrailleCode {
        @Override
        public Translation translate(CharSequence text) {
            throw new UncheckedIOException(new IOException("away"));
        }

        @Override
        public String translateBack(Cells cells) {
            throw new UncheckedIOException(new IOException("away"));
        }
    }

    private final BrailleCode away = new Away("literary", false);
    private final ScreenCode code = new ScreenCode(() -> {});

    @BeforeEach
    void chooseSixDots() {
        code.use(new ScreenCode.Choice(BrailleTable.standard(), BrailleTable.standard(), away, Optional.of(true)));
    }

    @Test
    void aSixDotDisplayGetsSignsForDots7And8() {
        code.follow(true);

        for (BrailleCode each : new BrailleCode[] {code, code.current(), code.fixedTo(away)}) {
            Translation translation = each.translate("бБbB");
            assertThat(translation.cells()).isEqualTo(Cells.fromDots("12 45 12 6 12 46 12"));
            assertThat(translation.cellIndex(2)).isEqualTo(3);
            assertThat(translation.textOffset(6)).isEqualTo(3);
        }
    }

    @Test
    void anEightDotDisplayGetsTheDotsThemselves() {
        assertThat(code.translate("бБbB").cells()).isEqualTo(Cells.fromDots("12 127 128 1278"));
    }
}
