package org.dot8.core.embosser;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** Writes the stored form of a job. */
final class JobWriter {
    static final String MAGIC = "dot8 job";
    static final int VERSION = 1;
    static final double UNITS_PER_MM = 100;

    private static final Messages MESSAGES = Messages.of(JobWriter.class);

    private JobWriter() {}

    static byte[] write(Ticket ticket, List<Page> pages) throws IOException {
        ticket.check();
        var bytes = new ByteArrayOutputStream();
        var checksum = new CRC32();
        var out = new DataOutputStream(new CheckedOutputStream(bytes, checksum));
        writeTicket(ticket, out);
        int number = 0;
        for (Page page : pages) {
            checkFit(page, ++number, ticket.format());
            out.writeByte(page.lines().size());
            for (Cells line : page.lines()) {
                out.writeByte(line.length());
                out.write(line.toByteArray());
            }
            PrintJob.checkSize(bytes.size());
        }
        out.writeInt((int) checksum.getValue());
        return bytes.toByteArray();
    }

    private static void writeTicket(Ticket ticket, DataOutputStream out) throws IOException {
        out.writeBytes(MAGIC);
        out.writeByte(VERSION);
        out.writeByte(ticket.format().cells());
        out.writeByte(ticket.format().lines());
        out.writeBoolean(ticket.format().eightDot());
        out.writeBoolean(ticket.format().duplex());
        out.writeInt((int) Math.round(ticket.paper().widthMm() * UNITS_PER_MM));
        out.writeInt((int) Math.round(ticket.paper().heightMm() * UNITS_PER_MM));
        out.writeInt(ticket.pages());
        out.writeShort(ticket.copies());
    }

    /** Nothing is ever cut or masked to make it fit. */
    static void checkFit(Page page, int number, PageFormat format) throws Dot8Exception {
        List<Cells> lines = page.lines();
        if (lines.size() > format.lines()) {
            throw MESSAGES.failure("page.long", number, lines.size(), format.lines());
        }
        for (int row = 0; row < lines.size(); row++) {
            Cells line = lines.get(row);
            if (line.length() > format.cells()) {
                throw MESSAGES.failure("page.wide", number, row + 1, line.length(), format.cells());
            }
            for (int column = 0; column < line.length() && !format.eightDot(); column++) {
                if (line.get(column) > 0x3F) {
                    throw MESSAGES.failure("page.eight.dots", number, row + 1, column + 1);
                }
            }
        }
    }
}
