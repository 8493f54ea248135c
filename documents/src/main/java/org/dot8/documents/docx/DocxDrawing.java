package org.dot8.documents.docx;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.doc.OleFormulas;
import org.dot8.documents.input.Tree;
import org.dot8.documents.word.Word;

/** Reads a picture, a shape or an embedded object of a DOCX file. Its words follow the paragraph. */
final class DocxDrawing {
    private final DocxPackage document;
    private final BlockWriter out;
    private What what = What.PICTURE;
    private String description = "";
    private Optional<String> formula = Optional.empty();
    private boolean hasPicture;
    private boolean accountedFor;

    DocxDrawing(DocxPackage document, BlockWriter out) {
        this.document = document;
        this.out = out;
    }

    void read(Tree drawing) throws IOException {
        if (drawing.descendant("docPr").attribute("hidden").matches("1|true")) {
            return;
        }
        visit(drawing);
        if (formula.isPresent()) {
            try (InputStream object = document.archive.open(formula.get())) {
                OleFormulas.write(object.readAllBytes(), out);
            }
        } else if (hasPicture || !accountedFor) {
            out.omit(what, description);
        }
    }

    private void visit(Tree element) throws IOException {
        switch (element.name()) {
            case "AlternateContent" -> inside(DocxReader.chosen(element));
            case "txbxContent" -> {
                accountedFor |= !element.text().isBlank()
                        || element.descendant("drawing").exists();
                new DocxReader(document, out.aside()).read(element);
            }
            case "textpath" -> words(element.attribute("string"));
            case "txBody" -> paragraphs(element);
            case "relIds" -> diagram(document.part(element.attribute("dm")));
            case "blip", "imagedata" -> {
                hasPicture |= element.attributes().keySet().stream().anyMatch(name -> !name.equals("title"));
            }
            case "chart" -> what = What.OBJECT;
            case "OLEObject", "objectEmbed" -> {
                what = Word.objectOf(element.attribute("ProgID") + element.attribute("progId"));
                formula = what == What.FORMULA ? document.part(element.attribute("id")) : formula;
            }
            case "shapetype" -> {}
            default -> {
                // A rule across the page is a shape too.
                accountedFor |= element.attribute("hr").equals("t");
                describe(element.attribute("descr"));
                describe(element.attribute("alt"));
                describe(element.attribute("title"));
                inside(element);
            }
        }
    }

    private void inside(Tree parent) throws IOException {
        for (Tree child : parent.children()) {
            visit(child);
        }
    }

    private void describe(String words) {
        description = description.isBlank() ? words : description;
    }

    /** The shape of a SmartArt diagram is lost, and its labels are not. */
    private void diagram(Optional<String> data) throws IOException {
        hasPicture = true;
        if (data.isPresent()) {
            paragraphs(document.archive.tree(data.get()));
        }
    }

    private void paragraphs(Tree text) throws IOException {
        for (Tree paragraph : text.descendants("p").toList()) {
            words(String.join("", paragraph.descendants("t").map(Tree::text).toList()));
        }
    }

    private void words(String text) throws IOException {
        accountedFor |= !text.isBlank();
        out.aside().text(text);
    }
}
