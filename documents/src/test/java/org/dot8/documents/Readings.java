package org.dot8.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.PlainText;
import org.dot8.pages.ReadyBraille;
import org.dot8.text.TextInput;

/** Reads a file as {@code print} does, and shows its blocks in a short form. */
public final class Readings {
    public final List<String> remarks = new ArrayList<>();

    /** Returns the lines of an {@link Outline}. */
    List<String> blocks(Path file) throws IOException {
        return model(file).stream()
                .flatMap(block -> Outline.lines(block).stream())
                .toList();
    }

    List<Block> model(Path file) throws IOException {
        var blocks = new ArrayList<Block>();
        try (Documents documents = open(file)) {
            ((Document.Text) documents.all().get(0)).manuscript().writeTo(blocks::add);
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
}
