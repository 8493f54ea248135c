package org.dot8.core.layout;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.core.layout.PageStyle.Numbering;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PlainText;
import org.dot8.tables.BrailleTable;

/** Lays text out and reads the pages by their print letters. */
final class Proofs {
    static final BrailleTable TABLE = BrailleTable.standard();
    static final PageStyle BARE = new PageStyle(Margins.NONE, 0, true, Numbering.NONE, "");

    private Proofs() {}

    static Manuscript plain(String text, PlainText.Mode mode) {
        return sink -> PlainText.read(new StringReader(text), mode, sink);
    }

    static Manuscript plain(String text) {
        return plain(text, PlainText.Mode.LINES);
    }

    static Manuscript blocks(List<Block> blocks) {
        return sink -> {
            for (Block block : blocks) {
                sink.add(block);
            }
        };
    }

    static List<ProofPage> set(Manuscript manuscript, PageFormat format, PageStyle style) throws IOException {
        return bind(manuscript, format, style, Binding.PLAIN).stream()
                .flatMap(volume -> volume.pages().stream())
                .toList();
    }

    static List<Volume> bind(Manuscript manuscript, PageFormat format, PageStyle style, Binding binding)
            throws IOException {
        var typesetter = new Typesetter(format, style, binding, TABLE, true);
        typesetter.add(manuscript);
        return typesetter.volumes("файл");
    }

    /** Returns each page with a bar between its lines. */
    static List<String> read(Manuscript manuscript, PageFormat format, PageStyle style) throws IOException {
        return set(manuscript, format, style).stream()
                .map(page -> String.join("|", lines(page)))
                .toList();
    }

    static String wrap(Manuscript manuscript, int cells) throws IOException {
        return String.join("\f", read(manuscript, new PageFormat(cells, 1000, true, false), BARE));
    }

    static List<String> lines(ProofPage page) {
        return IntStream.range(0, page.page().lines().size())
                .mapToObj(line -> IntStream.range(
                                0, page.page().lines().get(line).length())
                        .mapToObj(cell -> page.letterAt(line, cell).isEmpty() ? " " : page.letterAt(line, cell))
                        .collect(Collectors.joining()))
                .toList();
    }
}
