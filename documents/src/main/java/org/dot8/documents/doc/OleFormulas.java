package org.dot8.documents.doc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.maths.EquationEditor;
import org.dot8.manuscript.Formula;
import org.dot8.messages.Dot8Exception;

/** Formulas that are embedded objects. Whatever the document's format, such an object has the container of DOC. */
public final class OleFormulas {
    private static final String STREAM = "Equation Native";

    private OleFormulas() {}

    /** Writes the formula, or marks its place if it cannot be read. */
    public static void write(byte[] object, BlockWriter out) throws IOException {
        DocFile.silenceLibrary();
        try (var streams = new POIFSFileSystem(new ByteArrayInputStream(object))) {
            write(streams.getRoot(), out);
        } catch (Dot8Exception e) {
            throw e;
        } catch (IOException | RuntimeException damaged) {
            out.omit(What.FORMULA, "");
        }
    }

    static boolean isFormula(DirectoryNode object) {
        return object.hasEntryCaseInsensitive(STREAM);
    }

    /** Word lowers such an object to put it on the line, which makes no index of it. */
    static void write(DirectoryNode object, BlockWriter out) throws IOException {
        try (InputStream stream = object.createDocumentInputStream(STREAM)) {
            Optional<Formula> formula = EquationEditor.read(stream.readAllBytes());
            if (formula.isPresent()) {
                out.formula(formula.get(), Look.PLAIN);
            } else {
                out.omit(What.FORMULA, "");
            }
        }
    }
}
