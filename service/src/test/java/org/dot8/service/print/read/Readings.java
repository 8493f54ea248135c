package org.dot8.service.print.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.core.layout.Block;
import org.dot8.core.layout.PlainText;
import org.dot8.service.text.TextInput;

/** Reads a file as {@code print} does, and shows its blocks in a short form. */
final class Readings {
    final List<String> remarks = new ArrayList<>();

    /** A heading starts with "# ", verse with "| ", a kept line with "> ", and each level with two spaces. */
    List<String> blocks(Path file) throws IOException {
        var blocks = new ArrayList<String>();
        try (Documents documents = open(file)) {
            ((Document.Text) documents.all().get(0)).manuscript().writeTo(block -> {
                if (block.kind() != Block.Kind.GAP) {
                    blocks.add("  ".repeat(block.level())
                            + sign(block.kind())
                            + block.text().strip().replaceAll("[\\s\u00A0]+", " "));
                }
            });
        }
        return blocks;
    }

    ReadyBraille braille(Path file) throws IOException {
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
