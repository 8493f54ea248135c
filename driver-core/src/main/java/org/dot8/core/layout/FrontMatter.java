package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The title page and the contents, in the words of Russian Braille books. */
final class FrontMatter {
    private static final Messages MESSAGES = Messages.of(FrontMatter.class);
    private static final int MOST_AUTHORS = 3;
    private static final int STEP = 2;
    private static final int SHORTEST_LEADER = 3;

    /** A heading in the contents; {@code depth} counts from 0, and {@code volume} from 1. */
    record Entry(Paragraph heading, int depth, int volume, int page) {}

    private final PageFormat format;
    private final PageStyle style;
    private final Lettering lettering;
    private final Optional<Block.Title> title;
    private final String name;
    private final int width;

    FrontMatter(PageFormat format, PageStyle style, Lettering lettering, Optional<Block.Title> title, String name) {
        this.format = format;
        this.style = style;
        this.lettering = lettering;
        this.title = title;
        this.name = name;
        width = lettering.width();
    }

    /** Returns a sheet with what the document says of itself, and which Braille book of how many this is. */
    List<ProofPage> titlePage(Optional<Piece.Heading> firstHeading, int volume, int volumes) throws Dot8Exception {
        var parts = new ArrayList<List<Line>>();
        parts.add(centred(authors()));
        Optional<String> named = title.map(Block.Title::title).filter(text -> !text.isBlank());
        parts.add(
                named.isEmpty() && firstHeading.isPresent()
                        ? firstHeading.get().entry().centred(width)
                        : centred(List.of(named.orElse(name))));
        if (volumes > 1) {
            parts.add(centred(List.of(Numerals.inBooks(volumes), Numerals.book(volume))));
        }
        parts.removeIf(List::isEmpty);

        int height = style.margins().height(format);
        int spare = height - parts.stream().mapToInt(List::size).sum() - (parts.size() - 1);
        var lines = new ArrayList<>(Collections.nCopies(Math.max(0, spare / 3), Line.EMPTY));
        for (int i = 0; i < parts.size(); i++) {
            lines.addAll(i > 0 && spare >= 0 ? List.of(Line.EMPTY) : List.of());
            lines.addAll(parts.get(i));
        }
        var pages = new ArrayList<ProofPage>();
        for (int top = 0; top < lines.size(); top += height) {
            List<Line> page = lines.subList(top, Math.min(lines.size(), top + height));
            pages.add(ProofPage.of(page, pages.size() + 1, style.margins(), format));
        }
        return onWholeSheets(pages);
    }

    private List<String> authors() {
        List<String> all = title.map(Block.Title::authors).orElse(List.of());
        var lines = new ArrayList<String>();
        int named = Math.min(all.size(), MOST_AUTHORS);
        for (int i = 0; i < named; i++) {
            lines.add(all.get(i) + (i < named - 1 ? "," : named < all.size() ? " и др." : ""));
        }
        return lines;
    }

    /** Returns the contents of the whole set, on pages with Roman numbers. */
    List<ProofPage> contents(List<Entry> entries, int volumes) throws Dot8Exception {
        if (entries.isEmpty()) {
            return List.of();
        }
        var pages = new Paginator(format, style, lettering, Line.EMPTY, 1, Numerals::roman);
        pages.addHeading(false, centred(List.of("Содержание")), true, page -> {});
        int volume = 0;
        for (Entry entry : entries) {
            if (volumes > 1 && entry.volume() > volume) {
                volume = entry.volume();
                pages.addHeading(true, centred(List.of(Numerals.book(volume))), false, page -> {});
            }
            pages.addTogether(lines(entry));
        }
        return onWholeSheets(pages.finish());
    }

    private List<Line> lines(Entry entry) throws Dot8Exception {
        Line number = lettering.label(Integer.toString(entry.page())).whole();
        int room = width - number.length() - SHORTEST_LEADER;
        if (room < 2) {
            throw MESSAGES.failure("contents.no.room", width);
        }
        int indent = Math.min(STEP * entry.depth(), room / 3);
        // Later lines go in further than the next level starts, or they would pass for it.
        var lines = new ArrayList<>(entry.heading().lines(indent, indent + STEP + 1, room));
        Line last = lines.remove(lines.size() - 1);
        Line leader = lettering.leader(width - number.length() - last.length());
        lines.add(last.with(last.length(), leader).with(width - number.length(), number));
        return lines;
    }

    private List<Line> centred(List<String> texts) throws Dot8Exception {
        var lines = new ArrayList<Line>();
        for (String text : texts) {
            lines.addAll(lettering.label(text).centred(width));
        }
        return lines;
    }

    private List<ProofPage> onWholeSheets(List<ProofPage> pages) {
        var sheets = new ArrayList<>(pages);
        if (format.duplex() && sheets.size() % 2 == 1) {
            sheets.add(ProofPage.BLANK);
        }
        return sheets;
    }
}
