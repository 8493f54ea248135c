package org.dot8.core.embosser;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Messages;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** Reads the stored form of a job, from the start. */
final class JobReader implements Closeable {
    private static final Messages MESSAGES = Messages.of(JobReader.class);

    private final CRC32 checksum = new CRC32();
    private final DataInputStream in;

    JobReader(InputStream stored) {
        in = new DataInputStream(new CheckedInputStream(stored, checksum));
    }

    /** Reads the whole job, trusting none of it. */
    Ticket verify() throws IOException {
        try {
            Ticket ticket = readTicket();
            ticket.check();
            for (int number = 1; number <= ticket.pages(); number++) {
                JobWriter.checkFit(readPage(), number, ticket.format());
            }
            if ((int) checksum.getValue() != in.readInt() || in.read() >= 0) {
                throw MESSAGES.failure("job.damaged");
            }
            return ticket;
        } catch (EOFException e) {
            throw MESSAGES.failure(e, "job.damaged");
        }
    }

    Ticket readTicket() throws IOException {
        if (!new String(in.readNBytes(JobWriter.MAGIC.length()), US_ASCII).equals(JobWriter.MAGIC)) {
            throw MESSAGES.failure("job.damaged");
        }
        int version = in.readUnsignedByte();
        if (version != JobWriter.VERSION) {
            throw MESSAGES.failure("job.version", version, JobWriter.VERSION);
        }
        var format = new PageFormat(in.readUnsignedByte(), in.readUnsignedByte(), in.readBoolean(), in.readBoolean());
        var paper = new Paper(in.readInt() / JobWriter.UNITS_PER_MM, in.readInt() / JobWriter.UNITS_PER_MM);
        return new Ticket(format, paper, in.readInt(), in.readUnsignedShort());
    }

    Page readPage() throws IOException {
        var lines = new ArrayList<Cells>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            byte[] cells = new byte[in.readUnsignedByte()];
            in.readFully(cells);
            lines.add(Cells.of(cells));
        }
        return new Page(lines);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
