package org.dot8.documents.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.InputFile;
import org.dot8.documents.input.Limits;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Takes the lines of a PDF's text layer in the order in which they were written, which keeps columns apart. */
public final class PdfReader extends PDFTextStripper {
    private static final Messages MESSAGES = Messages.of(PdfReader.class);
    private static final int MOST_STEPS = 10_000_000;
    private static final int STEPS_PER_OBJECT = 100;
    /** In letter heights; no space between words is as wide. */
    private static final float CELL_GAP = 2.5f;

    private final Omissions omissions;
    private final List<PdfLine> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private final List<TextPosition> glyphs = new ArrayList<>();
    private int steps;
    private int glyphCount;
    private int linesBeforePage;
    private int picturesBeforePage;

    private PdfReader(Omissions omissions) {
        this.omissions = omissions;
    }

    public static void read(InputFile file, BlockWriter out, Omissions omissions) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.path().toFile())) {
            var permission = pdf.getCurrentAccessPermission();
            if (!permission.canExtractContent() && !permission.canExtractForAccessibility()) {
                throw MESSAGES.failure("encrypted");
            }
            checkUnpackedSize(pdf);
            var reader = new PdfReader(omissions);
            reader.writeText(pdf, Writer.nullWriter());
            if (reader.glyphCount > 0 && omissions.count(What.GLYPH) > reader.glyphCount / 2) {
                throw MESSAGES.failure("pdf.no.letters");
            }
            if (reader.lines.isEmpty()) {
                throw MESSAGES.failure("pdf.scanned");
            }
            new PdfParagraphs(reader.lines).writeTo(out);
        } catch (InvalidPasswordException e) {
            throw MESSAGES.failure(e, "encrypted");
        } catch (Refusal e) {
            throw e.reason;
        } catch (Dot8Exception e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw MESSAGES.failure(e, "pdf.damaged");
        }
    }

    /** PDFBox inflates a stream into memory whatever its size. Pictures are never inflated. */
    private static void checkUnpackedSize(PDDocument pdf) throws IOException {
        var meter = new OutputStream() {
            private long size;

            @Override
            public void write(int b) {
                count(1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                count(length);
            }

            private void count(int length) {
                size += length;
                try {
                    Limits.checkUnpacked(size);
                } catch (Dot8Exception e) {
                    throw new Refusal(e);
                }
            }
        };
        for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
            if (pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                if (COSName.FLATE_DECODE.equals(stream.getFilters())) {
                    try (var packed = stream.createRawInputStream()) {
                        FilterFactory.INSTANCE.getFilter(COSName.FLATE_DECODE).decode(packed, meter, stream, 0);
                    }
                } else {
                    try (var unpacked = stream.createInputStream()) {
                        unpacked.transferTo(meter);
                    }
                }
            }
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        spend(operator.getName().equals("Do") ? STEPS_PER_OBJECT : 1);
        if (operator.getName().equals("BI")
                || (operator.getName().equals("Do")
                        && !operands.isEmpty()
                        && operands.get(0) instanceof COSName name
                        && getResources().isImageXObject(name))) {
            omissions.add(What.PICTURE);
        } else {
            super.processOperator(operator, operands);
        }
    }

    /** PDFBox would pass a code that has no letter off as a Latin one, or drop it. */
    @Override
    protected void showGlyph(Matrix placement, PDFont font, int code, Vector displacement) throws IOException {
        spend(1);
        glyphCount++;
        if (font.toUnicode(code) == null) {
            omissions.add(What.GLYPH);
        } else {
            super.showGlyph(placement, font, code, displacement);
        }
    }

    /** Forms that draw each other many times over make endless work out of a small file. */
    private void spend(int cost) {
        steps += cost;
        if (steps > MOST_STEPS) {
            throw new Refusal(MESSAGES.failure("pdf.complex", MOST_STEPS));
        }
    }

    @Override
    protected void startPage(PDPage page) {
        linesBeforePage = lines.size();
        picturesBeforePage = omissions.count(What.PICTURE);
    }

    /** A wide gap parts the cells of a table, and each of them becomes a line. */
    @Override
    protected void writeString(String word, List<TextPosition> positions) {
        for (TextPosition glyph : positions) {
            String letters = glyph.getUnicode();
            if (!letters.isBlank()) {
                TextPosition last = glyphs.isEmpty() ? glyph : glyphs.get(glyphs.size() - 1);
                float size = Math.abs(last.getYScale());
                if (glyph.getXDirAdj() - last.getXDirAdj() - last.getWidthDirAdj() > CELL_GAP * size) {
                    writeLineSeparator();
                } else if (isExponent(glyph, last)) {
                    line.append('^');
                }
                glyphs.add(glyph);
            }
            boolean ligature = letters.length() == 1 && letters.charAt(0) >= 'ﬀ' && letters.charAt(0) <= 'ﬆ';
            line.append(ligature ? Normalizer.normalize(letters, Normalizer.Form.NFKC) : letters);
        }
    }

    /** Ten cubed must not read as a hundred and three. */
    private boolean isExponent(TextPosition glyph, TextPosition last) {
        float size = Math.abs(last.getYScale());
        return last.getYDirAdj() - glyph.getYDirAdj() > size / 5
                && Character.isLetterOrDigit(line.charAt(line.length() - 1))
                && glyph.getUnicode().matches("[-−+0-9]");
    }

    @Override
    protected void writeWordSeparator() {
        line.append(' ');
    }

    @Override
    protected void writeLineSeparator() {
        if (!line.toString().isBlank() && !glyphs.isEmpty()) {
            TextPosition middle = glyphs.get(glyphs.size() / 2);
            TextPosition last = glyphs.get(glyphs.size() - 1);
            lines.add(new PdfLine(
                    line.toString().strip(),
                    getCurrentPageNo(),
                    glyphs.get(0).getXDirAdj(),
                    last.getXDirAdj() + last.getWidthDirAdj(),
                    middle.getYDirAdj(),
                    Math.abs(middle.getYScale())));
        }
        line.setLength(0);
        glyphs.clear();
    }

    @Override
    protected void endPage(PDPage page) {
        writeLineSeparator();
        if (lines.size() == linesBeforePage && omissions.count(What.PICTURE) > picturesBeforePage) {
            omissions.add(What.SCAN);
        }
    }

    /** Carries a refusal out through PDFBox, which logs and ignores many an {@link IOException}. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final Dot8Exception reason;

        Refusal(Dot8Exception reason) {
            this.reason = reason;
        }
    }
}
