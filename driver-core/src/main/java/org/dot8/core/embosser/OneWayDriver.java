package org.dot8.core.embosser;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dot8.core.device.Transport;
import org.dot8.messages.Dot8Exception;
import org.dot8.pages.Page;

/**
 * Drives a device that acknowledges nothing. Copies are always sent page by page, never by the device's own command,
 * so that each can be counted, cancelled and resumed.
 */
public final class OneWayDriver implements EmbosserDriver {
    private interface Sink {
        void write(byte[] data) throws IOException;
    }

    private static final Progress UNWATCHED = new Progress() {
        @Override
        public void entering(Stage stage, int pagesSent) {}

        @Override
        public boolean wanted() {
            return true;
        }
    };

    private final EmbosserProtocol protocol;

    public OneWayDriver(EmbosserProtocol protocol) {
        this.protocol = protocol;
    }

    @Override
    public void check(Ticket ticket) throws Dot8Exception {
        protocol.header(ticket);
    }

    @Override
    public int send(PrintJob job, int firstPage, Transport link, Progress progress) throws IOException {
        return new Run(job, firstPage, link::write, progress).send();
    }

    @Override
    public void recover(Stage brokenIn, Transport link) throws IOException {
        link.write(protocol.recovery(brokenIn));
    }

    @Override
    public byte[] bytes(PrintJob job) throws IOException {
        var bytes = new ByteArrayOutputStream();
        new Run(job, 0, bytes::write, UNWATCHED).send();
        return bytes.toByteArray();
    }

    private final class Run {
        private final PrintJob job;
        private final Ticket ticket;
        private final Sink sink;
        private final Progress progress;
        private int sent;
        private long length;

        Run(PrintJob job, int firstPage, Sink sink, Progress progress) {
            this.job = job;
            this.ticket = job.ticket();
            this.sent = firstPage;
            this.sink = sink;
            this.progress = progress;
        }

        int send() throws IOException {
            write(Stage.HEADER, protocol.header(ticket));
            while (sent < ticket.totalPages() && progress.wanted()) {
                sendRestOfCopy();
                if (ticket.frontOf(sent) != sent || endsOnFront()) {
                    write(Stage.BACK, protocol.page(Page.BLANK, ticket.format()));
                }
            }
            write(Stage.END, protocol.end(length));
            return sent;
        }

        private boolean endsOnFront() {
            return ticket.format().duplex() && sent % ticket.pages() == 0 && ticket.pages() % 2 == 1;
        }

        /** Sends at least one page. */
        private void sendRestOfCopy() throws IOException {
            try (var reader = new JobReader(job.open())) {
                reader.readTicket();
                for (int skipped = 0; skipped < sent % ticket.pages(); skipped++) {
                    reader.readPage();
                }
                do {
                    boolean front = ticket.format().duplex() && ticket.frontOf(sent) == sent;
                    write(front ? Stage.FRONT : Stage.BACK, protocol.page(reader.readPage(), ticket.format()));
                    sent++;
                } while (sent % ticket.pages() != 0 && progress.wanted());
            }
        }

        private void write(Stage stage, byte[] data) throws IOException {
            progress.entering(stage, sent);
            sink.write(data);
            length += data.length;
        }
    }
}
