package org.dot8.core.embosser;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * Finished pages that are known to fit their format, in the form in which they are stored and passed between
 * processes (docs/spool.md). A job in a file is read a page at a time.
 */
public final class PrintJob {
    public static final int MAX_BYTES = 16 << 20;

    private static final Messages MESSAGES = Messages.of(PrintJob.class);

    private interface Source {
        InputStream open() throws IOException;
    }

    private final Source source;
    private final Ticket ticket;

    private PrintJob(Source source, long size) throws IOException {
        checkSize(size);
        this.source = source;
        try (var reader = new JobReader(source.open())) {
            ticket = reader.verify();
        }
    }

    public static PrintJob of(BrailleDocument document, Paper paper, int copies) throws IOException {
        var ticket = new Ticket(document.format(), paper, document.pages().size(), copies);
        return read(JobWriter.write(ticket, document.pages()));
    }

    public static PrintJob read(byte[] stored) throws IOException {
        return new PrintJob(() -> new ByteArrayInputStream(stored), stored.length);
    }

    /** Reads a job that fills a file from an offset on. */
    public static PrintJob read(Path file, long offset) throws IOException {
        return new PrintJob(() -> openAt(file, offset), Files.size(file) - offset);
    }

    private static InputStream openAt(Path file, long offset) throws IOException {
        return new BufferedInputStream(
                Channels.newInputStream(Files.newByteChannel(file).position(offset)));
    }

    /** Tells whether bytes claim to be a job, of whatever version. */
    public static boolean isStoredForm(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, JobWriter.MAGIC.length()), US_ASCII).equals(JobWriter.MAGIC);
    }

    /** Refuses a job that would take more than {@link #MAX_BYTES}. */
    public static void checkSize(long bytes) throws Dot8Exception {
        if (bytes > MAX_BYTES) {
            throw MESSAGES.failure("job.size", MAX_BYTES >> 20);
        }
    }

    public Ticket ticket() {
        return ticket;
    }

    /** Opens the stored form. */
    public InputStream open() throws IOException {
        return source.open();
    }
}
