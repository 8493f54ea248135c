package org.dot8.service.cli.print;

import java.io.IOException;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.TestPage;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.service.config.EmbosserProfile;

/** The embosser that a {@code print} command is for, and the way to it. */
final class Destination {
    /** Gets a checked job to the embosser, and returns the exit status. */
    interface Route {
        int deliver(PrintJob job) throws IOException;
    }

    private final EmbosserProfile profile;
    private final Embosser embosser;
    private final Route route;

    Destination(EmbosserProfile profile, Embosser embosser, Route route) {
        this.profile = profile;
        this.embosser = embosser;
        this.route = route;
    }

    public EmbosserProfile profile() {
        return profile;
    }

    /** Returns the very bytes that {@link #emboss} would give the device. */
    public byte[] bytes(BrailleDocument document, Paper paper, int copies) throws IOException {
        return embosser.driver().bytes(checked(document, paper, copies));
    }

    /** Checks the whole job, then sends or queues it. Returns the exit status. */
    public int emboss(BrailleDocument document, Paper paper, int copies) throws IOException {
        return route.deliver(checked(document, paper, copies));
    }

    public BrailleDocument testPage(PageFormat format) {
        return TestPage.of(format);
    }

    private PrintJob checked(BrailleDocument document, Paper paper, int copies) throws IOException {
        PrintJob job = PrintJob.of(document, paper, copies);
        embosser.check(job.ticket());
        return job;
    }
}
