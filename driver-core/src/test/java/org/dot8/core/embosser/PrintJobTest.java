package org.dot8.core.embosser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.Test;

class PrintJobTest {
    private static final PageFormat SMALL = new PageFormat(3, 2, false, true);

    /** Put together from the manual's table, with zlib's checksum. */
    private static final byte[] STORED = HexFormat.of()
            .parseHex("646f7438206a6f62" + "01" + "03020001" + "00005208" + "00007404" + "00000001" + "0002" + "02"
                    + "020103" + "00" + "cfe60433");

    @Test
    void writesAndReadsFormatOne() throws IOException {
        PrintJob job = job(SMALL, 1, 2, Cells.fromDots("1 12"), Cells.EMPTY);

        assertThat(job.open()).hasBinaryContent(STORED);
        assertThat(PrintJob.read(STORED).ticket()).isEqualTo(new Ticket(SMALL, Paper.A4, 1, 2));
    }

    @Test
    void noticesEveryFlippedBitAndEveryCut() {
        for (int bit = 0; bit < STORED.length * 8; bit++) {
            byte[] flipped = STORED.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertThatThrownBy(() -> PrintJob.read(flipped)).isInstanceOf(Dot8Exception.class);
        }
        for (int length = 0; length < STORED.length; length++) {
            byte[] cut = Arrays.copyOf(STORED, length);
            assertThatThrownBy(() -> PrintJob.read(cut)).hasMessageContaining("damaged");
        }
    }

    @Test
    void refusesWhatDoesNotFitAndNamesThePlace() {
        Cells a = Cells.fromDots("1");

        assertThatThrownBy(() -> job(SMALL, 1, 1, a, a, a)).hasMessageContaining("3 lines, and only 2 fit");
        assertThatThrownBy(() -> job(SMALL, 1, 1, a, Cells.fromDots("1 1 1 1")))
                .hasMessageContaining("line 2 has 4 cells");
        assertThatThrownBy(() -> job(SMALL, 1, 1, Cells.fromDots("1 17")))
                .hasMessageContaining("line 1, cell 2 has dot 7 or 8");
    }

    @Test
    void refusesJobsPastTheLimits() {
        Cells[] full = Collections.nCopies(99, Cells.of(new byte[99])).toArray(Cells[]::new);

        assertThatThrownBy(() -> job(SMALL, 0, 1)).hasMessageContaining("nothing to emboss");
        assertThatThrownBy(() -> job(SMALL, 1, 1000)).hasMessageContaining("1 to 999");
        assertThatThrownBy(() -> job(SMALL, 1001, 100)).hasMessageContaining("100000 pages");
        assertThatThrownBy(() -> job(new PageFormat(99, 99, false, false), 1700, 1, full))
                .hasMessageContaining("16 MiB");
    }

    private static PrintJob job(PageFormat format, int pages, int copies, Cells... lines) throws IOException {
        var document = new BrailleDocument(format, Collections.nCopies(pages, new Page(List.of(lines))));
        return PrintJob.of(document, Paper.A4, copies);
    }
}
