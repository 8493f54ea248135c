package org.dot8.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.PlainText;
import org.dot8.manuscript.Span;
import org.dot8.pages.ReadyBraille;
import org.dot8.text.TextInput;

/** Reads a file as {@code print} does, and shows its blocks in a short form. */
public final class Readings {
    public final List<String> remarks = new ArrayList<>();

    /** A heading starts with "# ", verse with "| ", a kept line with "> ", and each level with two spaces. */
    List<String> blocks(Path file) throws IOException {
        var blocks = new ArrayList<String>();
        try (Documents documents = open(file)) {
            ((Document.Text) documents.all().get(0)).manuscript().writeTo(any -> {
                if (any instanceof Block.Text block) {
                    blocks.add("  ".repeat(block.kind() == Block.Kind.HEADING ? 0 : block.level())
                            + sign(block.kind())
                            + ((Span.Text) block.spans().get(0)).text().strip().replaceAll("[\\s\u00A0]+", " "));
                }
            });
        }
        return blocks;
    }

    public ReadyBraille braille(Path file) throws IOException {
        try (Documents documents = open(file)) {
            return ((Document.Ready) documents.all().get(0)).braille();
        }
    }

    private Documents open(Path file) throws IOException {
        return Documents.open(
                List.of(file.toString()),
                new Documents.Reading(Optional.empty(), TextInput.AUTO, PlainText.Mode.LINES, remarks::add));
    }

    private static String sign(Block.Kind kind) {
        return switch (kind) {
            case HEADING -> "# ";
            case VERSE -> "| ";
            case VERBATIM -> "> ";
            default -> "";
        };
    }
}
