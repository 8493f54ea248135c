package org.dot8.service.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dot8.core.layout.ProofPage;
import org.dot8.pages.BrailleAscii;
import org.dot8.service.output.OutputFiles.Content;
import org.dot8.tables.Cells;

/** The files that pages can be written to, named as their endings are. */
public enum OutputFormat {
    PEF,
    BRF,
    TXT,
    PDF,
    /** For the print room alone. */
    DOT8PROOF;

    public static Optional<OutputFormat> of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
    }

    public boolean eightDot() {
        return this != BRF;
    }

    /** Tells whether the file holds the print letters of its cells. */
    public boolean hasLetters() {
        return this == PDF || this == DOT8PROOF;
    }

    /** Returns one file, or one for each volume if the format cannot tell volumes apart. */
    public List<Content> files(Edition edition) {
        return switch (this) {
            case PEF -> List.of(out -> PefWriter.write(edition, out));
            case PDF -> List.of(out -> Preview.write(edition, out));
            case DOT8PROOF -> List.of(out -> Proof.write(edition, out));
            case BRF, TXT ->
                edition.volumes().stream()
                        .<Content>map(pages -> out -> writeLines(pages, out))
                        .toList();
        };
    }

    private void writeLines(List<ProofPage> pages, OutputStream out) throws IOException {
        for (ProofPage proof : pages) {
            for (Cells line : proof.page().lines()) {
                if (this == BRF) {
                    out.write(BrailleAscii.of(line).getBytes(US_ASCII));
                    out.write('\r');
                } else {
                    out.write(utf8(line));
                }
                out.write('\n');
            }
            out.write('\f');
        }
    }

    /** Encodes cells as Unicode braille without the detour through a string. */
    static byte[] utf8(Cells cells) {
        byte[] bytes = new byte[3 * cells.length()];
        int at = 0;
        for (byte cell : cells.toByteArray()) {
            bytes[at++] = (byte) 0xE2;
            bytes[at++] = (byte) (0xA0 | (cell & 0xC0) >> 6);
            bytes[at++] = (byte) (0x80 | (cell & 0x3F));
        }
        return bytes;
    }
}
