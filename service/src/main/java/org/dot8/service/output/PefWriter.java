package org.dot8.service.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.dot8.core.layout.ProofPage;
import org.dot8.core.page.PageFormat;
import org.dot8.tables.Cells;

/** Writes PEF 1.0. Nothing but cells and numbers goes into it, so nothing needs escaping. */
final class PefWriter {
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pef version="2008-1" xmlns="http://www.daisy.org/ns/2008/pef">
            <head><meta xmlns:dc="http://purl.org/dc/elements/1.1/">
            <dc:format>application/x-pef+xml</dc:format>
            <dc:identifier>dot8-%08x</dc:identifier>
            </meta></head>
            <body>
            """;
    private static final String VOLUME = "<volume cols=\"%d\" rows=\"%d\" rowgap=\"%d\" duplex=\"%b\"><section>\n";
    private static final byte[] ROW = "<row>".getBytes(UTF_8);
    private static final byte[] ROW_END = "</row>\n".getBytes(UTF_8);

    private PefWriter() {}

    static void write(Edition edition, OutputStream out) throws IOException {
        PageFormat format = edition.format();
        int gap = format.eightDot() ? 1 : 0;
        // PEF counts a page's height in 6-dot lines, of four dot distances each.
        int rows = format.lines() + (gap * format.lines() + 3) / 4;
        // The same pages get the same identifier, so that a print can be repeated byte for byte.
        write(out, HEAD, edition.volumes().hashCode());
        for (List<ProofPage> volume : edition.volumes()) {
            write(out, VOLUME, format.cells(), rows, gap, format.duplex());
            for (ProofPage proof : volume) {
                write(out, "<page>\n");
                for (Cells line : proof.page().lines()) {
                    out.write(ROW);
                    out.write(OutputFormat.utf8(line));
                    out.write(ROW_END);
                }
                write(out, "</page>\n");
            }
            write(out, "</section></volume>\n");
        }
        write(out, "</body>\n</pef>\n");
    }

    private static void write(OutputStream out, String markup, Object... values) throws IOException {
        out.write((values.length == 0 ? markup : String.format(Locale.ROOT, markup, values)).getBytes(UTF_8));
    }
}
