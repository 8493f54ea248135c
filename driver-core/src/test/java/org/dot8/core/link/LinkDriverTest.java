package org.dot8.core.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.LinkDriver;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Progress;
import org.dot8.core.embosser.Stage;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.Test;

/** The driver and its threads, on a transport that has a slave at its other end. */
class LinkDriverTest implements Transport, Progress {
    private final LinkDriver driver = new LinkDriver();
    private final List<byte[]> received = new ArrayList<>();
    private final Slave slave =
            new Slave((text, transparent) -> received.add(text), new Timing(() -> 0, octets -> Duration.ZERO));
    private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();
    private volatile int writes;
    private int wantedForWrites = Integer.MAX_VALUE;
    private int unpluggedAtWrite = Integer.MAX_VALUE;

    @Test
    void aResumedJobLeavesOutWhatWasEmbossedAndStartsEachCopyOnANewSheet() throws IOException {
        assertThat(driver.send(duplex(2, 1, 2, 3), 2, this, this)).isEqualTo(6);

        assertThat(received).containsExactly(driver.bytes(duplex(1, 3, 0, 1, 2, 3)));
    }

    @Test
    void aJobCanBeCancelledUntilItsLastBlockGoesOut() {
        wantedForWrites = 2;

        assertThatThrownBy(() -> driver.send(duplex(1, 1), 0, this, this))
                .hasMessageContainingAll("cancelled", "nothing was printed");
        assertThat(received).isEmpty();
    }

    @Test
    void aPortThatGoesEndsTheTransferAtOnce() {
        unpluggedAtWrite = 2;

        assertThatThrownBy(() -> driver.send(duplex(1, 1), 0, this, this))
                .hasMessageContainingAll("the port was closed", "nothing was printed");
    }

    @Test
    void aMessagePastTheLimitIsNotBegun() {
        assertThatThrownBy(() -> Link.send(this, new byte[Link.LONGEST_TEXT + 1], () -> true))
                .hasMessageContaining("larger than 4 MiB");
        assertThat(writes).isZero();
    }

    /** Each page holds one cell, or is blank for 0. */
    private static PrintJob duplex(int copies, int... cells) throws IOException {
        List<Page> pages = IntStream.of(cells)
                .mapToObj(cell -> cell == 0 ? Page.BLANK : new Page(List.of(Cells.of(new byte[] {(byte) cell}))))
                .toList();
        return PrintJob.of(new BrailleDocument(new PageFormat(30, 25, true, true), pages), Paper.A4, copies);
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        try {
            byte[] reply = replies.take();
            System.arraycopy(reply, 0, buffer, 0, reply.length);
            return reply.length == 0 ? -1 : reply.length;
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    @Override
    public synchronized void write(byte[] data) {
        replies.add(++writes < unpluggedAtWrite ? slave.advance(data) : new byte[0]);
    }

    @Override
    public void close() {}

    @Override
    public void entering(Stage stage, int pagesSent) {
        assertThat(stage).isEqualTo(Stage.IDLE);
    }

    @Override
    public boolean wanted() {
        return writes < wantedForWrites;
    }
}
