package org.dot8.core.embosser;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.dot8.core.device.Transport;
import org.dot8.core.link.Link;
import org.dot8.core.page.BrailleDocument;
import org.dot8.pages.Page;

/** Hands each job to another computer's spool, as one message in its stored form: all of its pages go, or none. */
public final class LinkDriver implements EmbosserDriver {
    /** Only the far computer knows what its embosser can take. */
    @Override
    public void check(Ticket ticket) {}

    @Override
    public int send(PrintJob job, int firstPage, Transport link, Progress progress) throws IOException {
        Link.send(link, bytes(firstPage == 0 ? job : rest(job, firstPage)), () -> {
            progress.entering(Stage.IDLE, firstPage);
            return progress.wanted();
        });
        return job.ticket().totalPages();
    }

    /** A broken transfer leaves nothing behind at the far end. */
    @Override
    public void recover(Stage brokenIn, Transport link) {}

    @Override
    public byte[] bytes(PrintJob job) throws IOException {
        try (InputStream stored = job.open()) {
            return stored.readAllBytes();
        }
    }

    /** Returns what is left of all copies as one document, in which each copy still starts on a new sheet. */
    private static PrintJob rest(PrintJob job, int firstPage) throws IOException {
        Ticket ticket = job.ticket();
        List<Page> copy = new ArrayList<>();
        try (var reader = new JobReader(job.open())) {
            reader.readTicket();
            while (copy.size() < ticket.pages()) {
                copy.add(reader.readPage());
            }
        }
        List<Page> rest = new ArrayList<>();
        for (int page = firstPage; page < ticket.totalPages(); page++) {
            if (ticket.format().duplex() && ticket.frontOf(page) == page && rest.size() % 2 == 1) {
                rest.add(Page.BLANK);
            }
            rest.add(copy.get(page % ticket.pages()));
        }
        return PrintJob.of(new BrailleDocument(ticket.format(), rest), ticket.paper(), 1);
    }
}
