package org.dot8.documents;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.ArrayList;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.doc.DocFile;
import org.dot8.documents.docx.DocxPackage;
import org.dot8.documents.epub.EpubReader;
import org.dot8.documents.fb2.Fb2Reader;
import org.dot8.documents.html.Pages;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.InputFile;
import org.dot8.documents.input.Limits;
import org.dot8.documents.input.Markup;
import org.dot8.documents.input.Xml;
import org.dot8.documents.markdown.MarkdownReader;
import org.dot8.documents.mhtml.MhtmlReader;
import org.dot8.documents.odt.OdtFile;
import org.dot8.documents.pdf.PdfLibrary;
import org.dot8.documents.pdf.PdfReader;
import org.dot8.documents.rtf.RtfReader;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PlainText;
import org.dot8.text.TextInput;

/** Hands a document with markup to the reader of its format. */
final class Formats {
    final Omissions omissions = new Omissions();

    private final String encoding;
    private int inserts;

    Formats(String encoding) {
        this.encoding = encoding;
    }

    void read(InputFile file, InputFormat format, Manuscript.Sink sink) throws IOException {
        var out = new BlockWriter(sink, omissions);
        try {
            read(file, format, out);
        } catch (StackOverflowError e) {
            // Notes within notes and the libraries' own trees escape the count of levels.
            throw Limits.tooDeep();
        }
        out.endItem();
    }

    private void read(InputFile file, InputFormat format, BlockWriter out) throws IOException {
        switch (format) {
            case PDF -> {
                PdfLibrary.prepare();
                PdfReader.read(file, out, omissions);
            }
            case DOC -> DocFile.read(file, out);
            case RTF -> RtfReader.read(file.open(), encoding, out);
            case HTML -> Pages.read(markup(held(file)), out);
            case MHTML -> MhtmlReader.read(file, encoding, out);
            case MARKDOWN -> MarkdownReader.read(TextInput.open(held(file).open(), file.name(), encoding), out);
            case FB2 -> Xml.read(markup(file), xml -> Fb2Reader.read(xml, out));
            default -> {
                if (format == InputFormat.ODT && !Recognition.isZip(file.head())) {
                    Xml.read(markup(file), xml -> OdtFile.readFlat(xml, out));
                } else {
                    try (var archive = new Archive(file)) {
                        read(file, archive, format, out);
                    }
                }
            }
        }
    }

    private void read(InputFile file, Archive archive, InputFormat format, BlockWriter out) throws IOException {
        switch (format) {
            case DOCX -> DocxPackage.read(archive, (part, inner) -> insert(file, archive, part, inner), out);
            case ODT -> OdtFile.read(archive, out);
            default -> EpubReader.read(archive, file.name(), out);
        }
    }

    /** Reads a document that a DOCX file holds as it came. */
    private void insert(InputFile outer, Archive archive, String part, BlockWriter out) throws IOException {
        Limits.checkNesting(++inserts);
        try (InputFile file = outer.unpacked(part, archive.open(part))) {
            if (Recognition.isZip(file.head())) {
                try (Archive inner = archive.inner(file)) {
                    read(file, inner, InputFormat.DOCX, out);
                }
            } else {
                insert(file, Recognition.of(file, encoding), out);
            }
        }
        inserts--;
    }

    private void insert(InputFile file, InputFormat format, BlockWriter out) throws IOException {
        switch (format) {
            case HTML, MHTML, RTF -> read(file, format, out);
            case TEXT -> {
                var blocks = new ArrayList<Block>();
                try (Reader text = TextInput.open(file.open(), file.name(), encoding)) {
                    PlainText.read(text, PlainText.Mode.LINES, blocks::add);
                }
                out.blocks(blocks);
            }
            default -> out.omit(What.OBJECT, "");
        }
    }

    private static InputFile held(InputFile file) throws IOException {
        Limits.checkFile(Files.size(file.path()), Limits.HTML_MIB);
        return file;
    }

    private Reader markup(InputFile file) throws IOException {
        return Markup.decode(file.open(), file.name(), encoding);
    }
}
