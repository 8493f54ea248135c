package org.dot8.service.cli.print;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.dot8.adapters.transport.serial.SerialTransport;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.Port;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Progress;
import org.dot8.core.embosser.Stage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import picocli.CommandLine.ExitCode;

/** Sends a job to the device from this process. Ctrl+C stops it at the end of a page. */
final class DirectRoute implements Destination.Route, Progress {
    private static final Messages MESSAGES = Messages.of(DirectRoute.class);
    private static final long PATIENCE_SECONDS = 10;

    private final Embosser embosser;
    private final boolean showProgress;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean wanted = true;
    private int pagesSent;
    private int pages;

    DirectRoute(Embosser embosser, boolean showProgress) {
        this.embosser = embosser;
        this.showProgress = showProgress;
    }

    @Override
    public int deliver(PrintJob job) throws IOException {
        pages = job.ticket().totalPages();
        try (Port port = embosser.port()) {
            Transport link = port.open();
            SerialTransport.addShutdownHook(new Thread(this::stop));
            send(job, port, link);
            if (pagesSent < pages) {
                Terminal.warn(MESSAGES.get("direct.stopped", pagesSent, pages));
                return ExitCode.SOFTWARE;
            }
            return ExitCode.OK;
        } finally {
            ended.countDown();
        }
    }

    private void send(PrintJob job, Port port, Transport link) throws Dot8Exception {
        try {
            count(embosser.driver().send(job, 0, link, this));
            port.release(link);
        } catch (IOException e) {
            link.close();
            throw MESSAGES.failure(e, "direct.failed", Dot8Exception.describe(e), pagesSent, pages);
        }
    }

    private void stop() {
        wanted = false;
        try {
            if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Terminal.warn(MESSAGES.get("direct.abandoned"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void entering(Stage stage, int sent) {
        count(sent);
    }

    private void count(int sent) {
        if (showProgress && sent > pagesSent) {
            Terminal.note(MESSAGES.get("progress", sent, pages));
        }
        pagesSent = sent;
    }

    @Override
    public boolean wanted() {
        return wanted;
    }
}
