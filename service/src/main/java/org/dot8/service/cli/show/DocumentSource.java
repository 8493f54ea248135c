package org.dot8.service.cli.show;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.dot8.documents.Document;
import org.dot8.documents.Documents;
import org.dot8.documents.InputFormat;
import org.dot8.documents.input.InputFile;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.PlainText;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.service.cli.Terminal;
import org.dot8.tables.BrailleCode;
import org.dot8.wording.Wording;

/** A document, read as {@code print} reads it. Each of its paragraphs is a line to pan through. */
record DocumentSource(List<Block> blocks, Optional<Path> path) implements Source {
    private static final Messages MESSAGES = Messages.of(DocumentSource.class);
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]{2,}|[\\t\\r\\n]");

    static DocumentSource read(InputFile file, Optional<Path> path, Optional<InputFormat> format, String encoding)
            throws IOException {
        var remarks = new ArrayList<String>();
        var blocks = new ArrayList<Block>();
        try (var documents =
                Documents.open(file, new Documents.Reading(format, encoding, PlainText.Mode.LINES, remarks::add))) {
            for (Document document : documents.all()) {
                addBlocks(document, blocks);
            }
        }
        if (blocks.stream().allMatch(block -> block instanceof Block.Break || block instanceof Block.Title)) {
            throw MESSAGES.failure("document.empty", file.name());
        }
        remarks.forEach(Terminal::warn);
        return new DocumentSource(blocks, path);
    }

    private static void addBlocks(Document document, List<Block> blocks) throws IOException {
        if (document instanceof Document.Text text) {
            try {
                text.manuscript().writeTo(blocks::add);
            } catch (IOException e) {
                throw Documents.blame(text.name(), e);
            }
        } else if (document instanceof Document.Ready ready) {
            ready.braille().sections().stream()
                    .flatMap(List::stream)
                    .flatMap(page -> page.lines().stream())
                    .forEach(line -> blocks.add(new Block.Text(Kind.VERBATIM, line.toUnicode())));
        }
    }

    @Override
    public Paging in(BrailleCode code) throws IOException {
        var wording = new Wording(code);
        var lines = new ArrayList<String>();
        long length = 0;
        var starts = new ArrayList<Long>();
        var headings = new TreeSet<Long>();
        for (Block block : blocks) {
            long start = length;
            Kind kind = block instanceof Block.Text paragraph ? paragraph.kind() : Kind.PARAGRAPH;
            for (String line : wording.lines(block)) {
                String shown = kind == Kind.VERBATIM ? line : tidy(line);
                lines.add(shown);
                length += shown.length() + 1;
            }
            if (length > start) {
                starts.add(start);
                if (kind == Kind.HEADING) {
                    headings.add(start);
                }
            }
        }
        lines.add("");
        return new Paging(Book.of(String.join("\n", lines), headings), starts);
    }

    /** Markup is full of white space that no reader is meant to see. */
    private static String tidy(String line) {
        String stripped = line.strip();
        boolean untidy = stripped.contains("  ") || stripped.indexOf('\t') >= 0 || stripped.indexOf('\n') >= 0;
        return untidy ? SPACES.matcher(stripped).replaceAll(" ") : stripped;
    }

    @Override
    public Bookmark bookmark(Path stateFolder, Path realPath, Book book) throws IOException {
        return Bookmark.inDocument(stateFolder, realPath, book);
    }

    @Override
    public void close() {}
}
