package org.dot8.service.output;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.layout.ProofPage;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/**
 * Pages with their print letters, in a file from which any one page is read quickly. It carries them from
 * {@code print} to the print room, and is never kept. The offset of each page stands at the file's end.
 *
 * @param cells how many all the pages hold together
 */
public record Proof(Path file, PageFormat format, Paper paper, Pitch pitch, int pages, long cells) {
    private static final int VERSION = 1;
    private static final int HEADER_BYTES = 5 + 4 * Double.BYTES + Integer.BYTES + Long.BYTES;

    static void write(Edition edition, OutputStream stream) throws IOException {
        List<ProofPage> pages = edition.volumes().stream().flatMap(List::stream).toList();
        var out = new DataOutputStream(stream);
        out.writeByte(VERSION);
        out.writeByte(edition.format().cells());
        out.writeByte(edition.format().lines());
        out.writeBoolean(edition.format().eightDot());
        out.writeBoolean(edition.format().duplex());
        out.writeDouble(edition.paper().widthMm());
        out.writeDouble(edition.paper().heightMm());
        out.writeDouble(edition.pitch().cellMm());
        out.writeDouble(edition.pitch().lineMm());
        out.writeInt(pages.size());
        out.writeLong(pages.stream()
                .flatMap(proof -> proof.page().lines().stream())
                .mapToLong(Cells::length)
                .sum());
        int[] offsets = new int[pages.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = out.size();
            writePage(pages.get(i), out);
        }
        for (int offset : offsets) {
            out.writeInt(offset);
        }
    }

    private static void writePage(ProofPage proof, DataOutputStream out) throws IOException {
        List<Cells> lines = proof.page().lines();
        out.writeByte(lines.size());
        for (int line = 0; line < lines.size(); line++) {
            out.writeByte(lines.get(line).length());
            out.write(lines.get(line).toByteArray());
            for (int cell = 0; cell < lines.get(line).length(); cell++) {
                out.writeUTF(proof.letterAt(line, cell));
            }
        }
    }

    public static Proof read(Path file) throws IOException {
        try (DataInputStream in = openAt(file, 0)) {
            if (in.readByte() != VERSION) {
                throw new IOException("a proof of another version of dot8");
            }
            return new Proof(
                    file,
                    new PageFormat(in.readUnsignedByte(), in.readUnsignedByte(), in.readBoolean(), in.readBoolean()),
                    new Paper(in.readDouble(), in.readDouble()),
                    new Pitch(in.readDouble(), in.readDouble()),
                    in.readInt(),
                    in.readLong());
        }
    }

    /** Reads one page; the first is number 1. */
    public ProofPage page(int number) throws IOException {
        try (DataInputStream index = openAt(file, Files.size(file) - (pages - number + 1L) * Integer.BYTES);
                DataInputStream in = openAt(file, index.readInt())) {
            return readPage(in);
        }
    }

    /** Reads all the pages into a job, unless they are more than a job may hold. */
    public PrintJob job(int copies) throws IOException {
        PrintJob.checkSize(cells);
        var all = new ArrayList<Page>();
        try (DataInputStream in = openAt(file, HEADER_BYTES)) {
            while (all.size() < pages) {
                all.add(readPage(in).page());
            }
        }
        return PrintJob.of(new BrailleDocument(format, all), paper, copies);
    }

    private static ProofPage readPage(DataInputStream in) throws IOException {
        var lines = new ArrayList<Cells>();
        var letters = new ArrayList<List<String>>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            Cells line = Cells.of(in.readNBytes(in.readUnsignedByte()));
            var under = new ArrayList<String>();
            while (under.size() < line.length()) {
                under.add(in.readUTF());
            }
            lines.add(line);
            letters.add(under);
        }
        return new ProofPage(new Page(lines), letters);
    }

    private static DataInputStream openAt(Path file, long offset) throws IOException {
        var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
