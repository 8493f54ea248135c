package org.dot8.service.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.dot8.core.layout.ProofPage;
import org.dot8.documents.pdf.PdfLibrary;
import org.dot8.tables.Cells;

/** Draws pages for a sighted reader: the dots at their true size, and the print letter under each cell. */
final class Preview {
    private static final float POINTS_PER_MM = 72 / 25.4f;
    private static final float DOT_DISTANCE_MM = 2.5f;
    private static final float RAISED_MM = 1.5f;
    /** A faint speck marks each dot that is not raised, so that the eye can tell dots 14 from 25. */
    private static final float FLAT_MM = 0.35f;

    private static final float LETTER_MM = 2.9f;
    private static final float BASELINE_MM = 3f;
    private static final int ROUND_CAP = 1;
    private static final int[] COLUMN_OF_DOT = {0, 0, 0, 1, 1, 1, 0, 1};
    private static final int[] ROW_OF_DOT = {0, 1, 2, 0, 1, 2, 3, 3};

    private final Edition edition;
    private final PDDocument pdf;
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final Map<Integer, PDFormXObject> drawings = new HashMap<>();
    private final int dots;
    private final float cellMm;
    private final float lineMm;

    private Preview(Edition edition, PDDocument pdf, TrueTypeFont typeface) throws IOException {
        this.edition = edition;
        this.pdf = pdf;
        font = PDType0Font.load(pdf, typeface, true);
        glyphs = typeface.getUnicodeCmapLookup();
        dots = edition.format().eightDot() ? 8 : 6;
        cellMm = (float) edition.pitch().cellMm();
        lineMm = (float) edition.pitch().lineMm();
    }

    static void write(Edition edition, OutputStream out) throws IOException {
        try (TrueTypeFont typeface = PdfLibrary.prepare();
                var pdf = new PDDocument()) {
            // Ligatures would only slow the lettering down.
            typeface.setEnableGsub(false);
            var preview = new Preview(edition, pdf, typeface);
            for (List<ProofPage> volume : edition.volumes()) {
                for (ProofPage page : volume) {
                    preview.draw(page);
                }
            }
            pdf.save(out);
        }
    }

    private void draw(ProofPage proof) throws IOException {
        float width = (float) edition.paper().widthMm();
        float height = (float) edition.paper().heightMm();
        var page = new PDPage(new PDRectangle(width * POINTS_PER_MM, height * POINTS_PER_MM));
        pdf.addPage(page);
        // From here on lengths are millimetres, from dot 1 of the first cell; the grid is in the middle of the sheet.
        float left = (width - edition.format().cells() * cellMm + cellMm - DOT_DISTANCE_MM) / 2;
        float top = (height + edition.format().lines() * lineMm) / 2 - RAISED_MM / 2;
        try (var content = new PDPageContentStream(pdf, page)) {
            content.transform(Matrix.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM));
            content.transform(Matrix.getTranslateInstance(left, top));
            drawCells(proof.page().lines(), content);
            drawLetters(proof, content);
        }
    }

    private void drawCells(List<Cells> lines, PDPageContentStream content) throws IOException {
        for (int line = 0; line < lines.size(); line++) {
            Cells cells = lines.get(line);
            for (int cell = 0; cell < cells.length(); cell++) {
                if (cells.get(cell) != 0) {
                    content.saveGraphicsState();
                    content.transform(Matrix.getTranslateInstance(cell * cellMm, -line * lineMm));
                    content.drawForm(drawing(cells.get(cell)));
                    content.restoreGraphicsState();
                }
            }
        }
    }

    private PDFormXObject drawing(int cell) throws IOException {
        PDFormXObject drawing = drawings.get(cell);
        if (drawing == null) {
            drawing = new PDFormXObject(pdf);
            drawing.setResources(new PDResources());
            drawing.setBBox(new PDRectangle(-RAISED_MM, -lineMm, cellMm, lineMm + RAISED_MM));
            try (var content = new PDFormContentStream(drawing)) {
                content.setLineCapStyle(ROUND_CAP);
                for (int dot = 0; dot < dots; dot++) {
                    boolean raised = (cell >> dot & 1) != 0;
                    content.setStrokingColor(raised ? 0f : 0.7f);
                    content.setLineWidth(raised ? RAISED_MM : FLAT_MM);
                    // A line of no length with round ends is a disc.
                    content.moveTo(COLUMN_OF_DOT[dot] * DOT_DISTANCE_MM, -ROW_OF_DOT[dot] * DOT_DISTANCE_MM);
                    content.lineTo(COLUMN_OF_DOT[dot] * DOT_DISTANCE_MM, -ROW_OF_DOT[dot] * DOT_DISTANCE_MM);
                    content.stroke();
                }
            }
            drawings.put(cell, drawing);
        }
        return drawing;
    }

    private void drawLetters(ProofPage proof, PDPageContentStream content) throws IOException {
        float baseline = ROW_OF_DOT[dots - 1] * DOT_DISTANCE_MM + BASELINE_MM;
        content.setNonStrokingColor(0.05f, 0.25f, 0.65f);
        content.beginText();
        content.setFont(font, LETTER_MM);
        List<Cells> lines = proof.page().lines();
        for (int line = 0; line < lines.size(); line++) {
            for (int cell = 0; cell < lines.get(line).length(); cell++) {
                String letters = drawable(proof.letterAt(line, cell));
                if (!letters.isEmpty()) {
                    float natural = font.getStringWidth(letters) / 1000 * LETTER_MM;
                    float width = Math.min(natural, cellMm);
                    float x = cell * cellMm + (DOT_DISTANCE_MM - width) / 2;
                    float squeeze = natural > cellMm ? cellMm / natural : 1;
                    content.setTextMatrix(new Matrix(squeeze, 0, 0, 1, x, -line * lineMm - baseline));
                    content.showText(letters);
                }
            }
        }
        content.endText();
    }

    private String drawable(String letters) {
        var drawable = new StringBuilder();
        // The font has the middle dot, but not the sign of multiplication that looks the same.
        letters.replace('⋅', '·')
                .codePoints()
                .filter(c -> c >> 8 != 0x28)
                .map(c -> Character.isISOControl(c) || glyphs.getGlyphId(c) == 0 ? '□' : c)
                .forEach(drawable::appendCodePoint);
        return drawable.toString();
    }
}
