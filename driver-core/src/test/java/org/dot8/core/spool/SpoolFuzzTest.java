package org.dot8.core.spool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Stage;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;
import org.dot8.testing.Fuzzing;

/** A job's file is loaded or set aside, and what is loaded can be stored again. Its checksums are made to fit. */
class SpoolFuzzTest extends Fuzzing {
    private static final int CHECK_LINE = "\ncrc32 00000000\n".length();

    @Override
    protected List<byte[]> seeds() throws IOException {
        var page = new Page(List.of(Cells.fromDots("1 12 147"), Cells.fromDots("145")));
        var document = new BrailleDocument(new PageFormat(40, 25, true, true), List.of(page, page));
        byte[] pages = PrintJob.of(document, new Paper(210, 297), 2).open().readAllBytes();
        var seeds = new ArrayList<byte[]>();
        for (JobState state : JobState.values()) {
            var job = new JobStatus(1, "hall", "anna", Instant.EPOCH, 4, 1, state, Stage.IDLE, "", "замятие");
            seeds.add(ByteBuffer.allocate(StatusBlock.SIZE + pages.length)
                    .put(StatusBlock.write(job))
                    .put(pages)
                    .array());
        }
        return seeds;
    }

    @Override
    protected void feed(byte[] input) throws IOException {
        byte[] block = Arrays.copyOf(input, Math.min(input.length, StatusBlock.SIZE));
        byte[] pages = Arrays.copyOfRange(input, block.length, input.length);
        if (block.length == StatusBlock.SIZE) {
            int at = block.length - CHECK_LINE;
            ByteBuffer.wrap(block)
                    .put(at, "\ncrc32 %08x\n".formatted(crc(block, at)).getBytes(UTF_8));
        }
        if (pages.length >= Integer.BYTES) {
            int at = pages.length - Integer.BYTES;
            ByteBuffer.wrap(pages).putInt(at, crc(pages, at));
        }
        readStatus(block);
        readPages(pages);
    }

    private static void readStatus(byte[] block) {
        try {
            JobStatus job = StatusBlock.read(1, block);
            assertThat(job.pagesSent()).isBetween(0, job.pages());
            assertThat(StatusBlock.write(job)).hasSize(StatusBlock.SIZE);
        } catch (Dot8Exception refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }

    private static void readPages(byte[] stored) throws IOException {
        try {
            PrintJob job = PrintJob.read(stored);
            assertThat(job.ticket().pages()).isBetween(1, stored.length);
            assertThat(job.ticket().copies()).isBetween(1, Ticket.MAX_COPIES);
            assertThat(job.ticket().paper().widthMm()).isPositive();
            assertThat(job.ticket().paper().heightMm()).isPositive();
        } catch (Dot8Exception refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }

    private static int crc(byte[] bytes, int length) {
        var checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
