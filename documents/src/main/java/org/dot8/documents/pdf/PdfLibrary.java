package org.dot8.documents.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/** Sets PDFBox up for reading and for the preview. */
public final class PdfLibrary {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private PdfLibrary() {}

    /**
     * Call before any other use of PDFBox. Left alone, it would quote documents in the log, and scan the system's
     * fonts into a cache in the user's home.
     *
     * @return the font that PDFBox carries, which has Cyrillic letters
     */
    public static TrueTypeFont prepare() throws IOException {
        System.setProperty("org.slf4j.simpleLogger.log.org.apache", "off");
        System.setProperty("java.awt.headless", "true");
        try (InputStream in = Objects.requireNonNull(PdfLibrary.class.getResourceAsStream(FONT))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            FontMappers.set(new OneFont(font));
            return font;
        }
    }

    private record OneFont(TrueTypeFont font) implements FontMapper {
        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(font, true);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(font, true);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, font, true);
        }
    }
}
