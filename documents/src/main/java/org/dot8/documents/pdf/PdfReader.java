package org.dot8.documents.pdf;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.input.InputFile;
import org.dot8.documents.input.Limits;
import org.dot8.documents.pdf.Glyph.Before;
import org.dot8.manuscript.Formula;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Takes the lines of a PDF's text layer in the order in which they were written, which keeps columns apart. */
public final class PdfReader extends PDFTextStripper {
    private static final Messages MESSAGES = Messages.of(PdfReader.class);
    private static final int MOST_STEPS = 10_000_000;
    private static final int STEPS_PER_OBJECT = 100;
    private static final float THICKEST_RULE = 2;
    private static final Pattern BOLD = Pattern.compile("(?i)bold|black|heavy");
    private static final Pattern ITALIC = Pattern.compile("(?i)italic|oblique");

    private final Omissions omissions;
    private final List<PdfLine> lines = new ArrayList<>();
    private final Map<String, Look> looks = new HashMap<>();
    private final List<PdfParagraphs.Picture> pictures = new ArrayList<>();
    private PdfPage current = new PdfPage(0, 0);
    private Before before = Before.NEW_LINE;
    private Point2D.Float pen = new Point2D.Float();
    private int steps;
    private int glyphCount;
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
            new PdfParagraphs(reader.lines, omissions).writeTo(out, reader.pictures);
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
            // One that fills the page is the paper behind a text layer.
            float top = onPage(0, 1).y;
            float bottom = onPage(0, 0).y;
            if (Math.abs(bottom - top) < 0.9 * getCurrentPage().getCropBox().getHeight()) {
                pictures.add(new PdfParagraphs.Picture(getCurrentPageNo(), Math.max(top, bottom), What.PICTURE));
            }
        } else {
            followPen(operator.getName(), operands);
            super.processOperator(operator, operands);
        }
    }

    /** Notes strokes and thin bars. Level ones make fractions and strike words out, and upright ones part cells. */
    private void followPen(String operator, List<COSBase> operands) {
        boolean bar = operator.equals("re") && operands.size() == 4;
        boolean point = (operator.equals("m") || operator.equals("l")) && operands.size() == 2;
        if ((!bar && !point) || getCurrentPage().getRotation() != 0) {
            return;
        }
        Point2D.Float from = bar ? onPage(number(operands, 0), number(operands, 1)) : pen;
        pen = bar
                ? onPage(number(operands, 0) + number(operands, 2), number(operands, 1) + number(operands, 3))
                : onPage(number(operands, 0), number(operands, 1));
        if (operator.equals("m")) {
            return;
        }
        float thickest = bar ? THICKEST_RULE : THICKEST_RULE / 10;
        if (Math.abs(pen.y - from.y) < thickest) {
            current.addRule(from.x, pen.x, (from.y + pen.y) / 2);
        } else if (Math.abs(pen.x - from.x) < thickest) {
            current.addBorder((from.x + pen.x) / 2, from.y, pen.y);
        }
    }

    private static float number(List<COSBase> operands, int index) {
        return operands.get(index) instanceof COSNumber number ? number.floatValue() : 0;
    }

    private Point2D.Float onPage(float x, float y) {
        Point2D.Float point = transformedPoint(x, y);
        PDRectangle box = getCurrentPage().getCropBox();
        return new Point2D.Float(point.x - box.getLowerLeftX(), box.getUpperRightY() - point.y);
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
        PDRectangle box = page.getCropBox();
        current = new PdfPage(getCurrentPageNo(), page.getRotation() % 180 == 0 ? box.getHeight() : box.getWidth());
        picturesBeforePage = omissions.count(What.PICTURE);
    }

    @Override
    protected void writeString(String word, List<TextPosition> positions) {
        for (TextPosition glyph : positions) {
            String letters = glyph.getUnicode();
            if (letters.isBlank()) {
                writeWordSeparator();
                continue;
            }
            boolean ligature = letters.length() == 1 && letters.charAt(0) >= 'ﬀ' && letters.charAt(0) <= 'ﬆ';
            String font = Objects.requireNonNullElse(glyph.getFont().getName(), "");
            // Signs of the font Symbol that Word has not named keep their private codes.
            Look symbols =
                    Look.PLAIN.with(Trait.SYMBOL, letters.charAt(0) >> 8 == 0xF0 && font.matches("(.*\\+)?Symbol.*"));
            current.add(new Glyph(
                    ligature
                            ? Normalizer.normalize(letters, Normalizer.Form.NFKC)
                            : SymbolFonts.decode(letters, symbols),
                    glyph.getXDirAdj(),
                    glyph.getXDirAdj() + glyph.getWidthDirAdj(),
                    glyph.getYDirAdj(),
                    Math.max(1, Math.abs(glyph.getYScale())),
                    looks.computeIfAbsent(font, PdfReader::lookOf),
                    before,
                    Formula.NONE));
            before = Before.NOTHING;
        }
    }

    private static Look lookOf(String font) {
        return Look.PLAIN
                .with(Trait.BOLD, BOLD.matcher(font).find())
                .with(Trait.ITALIC, ITALIC.matcher(font).find());
    }

    @Override
    protected void writeWordSeparator() {
        before = before == Before.NOTHING ? Before.BLANK : before;
    }

    @Override
    protected void writeLineSeparator() {
        before = Before.NEW_LINE;
    }

    @Override
    protected void endPage(PDPage page) {
        if (!lines.addAll(current.lines()) && omissions.count(What.PICTURE) > picturesBeforePage) {
            omissions.add(What.SCAN);
            pictures.removeIf(picture -> picture.page() == getCurrentPageNo());
            pictures.add(new PdfParagraphs.Picture(getCurrentPageNo(), 0, What.SCAN));
        }
        if (current.hasFormulas()) {
            omissions.add(What.GUESSED);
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
