package org.dot8.documents.odt;

import java.io.IOException;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Tree;
import org.dot8.documents.maths.MathMl;

/** Reads a frame or a shape of an OpenDocument text. Its words follow the paragraph. */
final class OdtDrawing {
    private static final Set<String> SHAPES = Set.of(("frame g custom-shape rect ellipse circle line polyline polygon"
                    + " regular-polygon path connector caption measure scene")
            .split(" ", -1));

    interface Flow {
        void read(Tree text, BlockWriter out) throws IOException;
    }

    private final OdtFile file;
    private final BlockWriter out;
    private final Flow flow;

    OdtDrawing(OdtFile file, BlockWriter out, Flow flow) {
        this.file = file;
        this.out = out;
        this.flow = flow;
    }

    static boolean is(Tree element) {
        return SHAPES.contains(element.name());
    }

    void read(Tree drawing, Look look) throws IOException {
        if (!readContent(drawing, look)) {
            out.omit(What.PICTURE, description(drawing));
        }
    }

    /** Tells whether anything of a drawing has reached the page. A frame's children are versions of one thing. */
    private boolean readContent(Tree drawing, Look look) throws IOException {
        if (drawing.has("text-box")) {
            flow.read(drawing.child("text-box"), out.aside());
        } else if (drawing.has("object")) {
            object(drawing, look);
        } else if (drawing.has("object-ole") || drawing.has("plugin") || drawing.has("floating-frame")) {
            out.omit(What.OBJECT, description(drawing));
        } else if (drawing.has("image")) {
            out.omit(What.PICTURE, description(drawing));
            readWords(drawing.child("image"));
        } else {
            boolean found = readWords(drawing);
            for (Tree member : drawing.children()) {
                found |= is(member) && readContent(member, look);
            }
            return found;
        }
        return true;
    }

    private void object(Tree frame, Look look) throws IOException {
        Tree object = frame.child("object");
        Tree formula = object.descendant("math");
        formula = formula.exists() ? formula : file.objects.formula(object.attribute("href"));
        if (formula.exists()) {
            out.formula(MathMl.read(formula), look);
        } else {
            out.omit(What.OBJECT, description(frame));
        }
    }

    private boolean readWords(Tree shape) throws IOException {
        var text = Tree.element(
                "text",
                shape.attributes(),
                shape.children().stream()
                        .filter(child -> child.name().matches("[ph]|list|table"))
                        .toList());
        flow.read(text, out.aside());
        return !text.text().isBlank();
    }

    private static String description(Tree drawing) {
        String description = drawing.child("desc").text();
        return description.isBlank() ? drawing.child("title").text() : description;
    }
}
