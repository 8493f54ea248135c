package org.dot8.service.cli.show;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dot8.documents.Documents;
import org.dot8.documents.InputFormat;
import org.dot8.documents.PlainFiles;
import org.dot8.documents.input.InputFile;
import org.dot8.reading.Book;
import org.dot8.tables.BrailleCode;

/** What {@code show} was given: words, a plain text of any length, or a document. */
sealed interface Source extends Closeable permits PlainSource, DocumentSource {
    /** Returns the real path of a regular file, which can be come back to. */
    Optional<Path> path();

    /** Returns the text to page through. A document's formulas and emphasis are worded for the code. */
    Paging in(BrailleCode code) throws IOException;

    Bookmark bookmark(Path stateFolder, Path path, Book book) throws IOException;

    /** Opens a file, or standard input for {@code -}. A document is read whole, so that its faults are told first. */
    static Source open(String name, Optional<InputFormat> format, String encoding) throws IOException {
        if (format.equals(Optional.of(InputFormat.TEXT))) {
            return PlainSource.open(name, encoding);
        }
        if (!name.equals("-") && Files.isRegularFile(Path.of(name))) {
            Path file = Path.of(name);
            return format.isEmpty() && PlainFiles.isPlain(new InputFile(name, name, file, false), encoding)
                    ? PlainSource.open(name, encoding)
                    : DocumentSource.read(input(name), Optional.of(file.toRealPath()), format, encoding);
        }
        try (InputFile copy = input(name)) {
            return format.isEmpty() && PlainFiles.isPlain(copy, encoding)
                    ? PlainSource.of(Files.readAllBytes(copy.path()), copy.name(), encoding)
                    : DocumentSource.read(copy, Optional.empty(), format, encoding);
        }
    }

    private static InputFile input(String name) throws IOException {
        try {
            return InputFile.of(name);
        } catch (IOException e) {
            throw Documents.blame(InputFile.nameOf(name), e);
        }
    }
}
