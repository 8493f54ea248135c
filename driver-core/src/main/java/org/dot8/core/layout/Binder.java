package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.dot8.core.layout.FrontMatter.Entry;
import org.dot8.core.layout.Piece.Heading;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Divides a book into volumes that end before a chapter if one is near, and otherwise between paragraphs. */
final class Binder {
    private static final Messages MESSAGES = Messages.of(Binder.class);
    private static final String GOES_ON = "(продолжение)";
    private static final String ENDS = "(окончание)";
    /** How full a volume must be to end before a chapter. */
    private static final double NEAR = 2 / 3.0;

    /** No book has so many sheets. */
    private static final int ENDLESS = 1_000_000;

    private final List<Piece> pieces;
    private final PageFormat format;
    private final PageStyle style;
    private final Lettering lettering;
    private final Consumer<String> remarks;
    private final List<Heading> headings;
    private final List<Integer> ranks;
    private final Line runningHead;

    Binder(List<Piece> pieces, PageFormat format, PageStyle style, Lettering lettering, Consumer<String> remarks)
            throws Dot8Exception {
        this.pieces = pieces;
        this.format = format;
        this.style = style;
        this.lettering = lettering;
        this.remarks = remarks;
        headings = pieces.stream()
                .filter(Heading.class::isInstance)
                .map(Heading.class::cast)
                .toList();
        ranks = headings.stream().map(Heading::rank).distinct().sorted().toList();
        runningHead = lettering.label(style.runningHead()).whole();
    }

    List<Volume> bind(Binding binding, FrontMatter front) throws Dot8Exception {
        int titleSheets = binding.titlePage() ? 1 : 0;
        var entries = new ArrayList<Entry>();
        List<Volume> texts;
        List<ProofPage> contents = List.of();
        int reserved;
        // The contents take room from the first volume, which may move the pages that they list.
        do {
            reserved = format.sheets(contents.size());
            entries.clear();
            texts = texts(binding.volumeSheets() - titleSheets, reserved, entries);
            contents = binding.contents() ? front.contents(entries, texts.size()) : contents;
        } while (binding.volumeSheets() < ENDLESS && format.sheets(contents.size()) > reserved);

        var volumes = new ArrayList<Volume>();
        for (Volume text : texts) {
            var pages = new ArrayList<ProofPage>();
            if (binding.titlePage()) {
                pages.addAll(front.titlePage(headings.stream().findFirst(), volumes.size() + 1, texts.size()));
            }
            pages.addAll(volumes.isEmpty() ? contents : List.of());
            volumes.add(new Volume(pages, text.firstNumber(), text.text()));
        }
        if (binding.contents() && entries.isEmpty()) {
            remarks.accept(MESSAGES.get("contents.empty"));
        }
        if (volumes.stream().anyMatch(volume -> format.sheets(volume.pages().size()) > binding.volumeSheets())) {
            remarks.accept(MESSAGES.get("volume.thick", binding.volumeSheets()));
        }
        return volumes;
    }

    private List<Volume> texts(int sheets, int reservedInFirst, List<Entry> entries) throws Dot8Exception {
        var volumes = new ArrayList<Volume>();
        List<Heading> open = List.of();
        int number = 1;
        for (int from = skipBreaks(0), to; from < pieces.size(); from = skipBreaks(to)) {
            long room = Math.max(1, sheets - (volumes.isEmpty() ? reservedInFirst : 0)) * (format.duplex() ? 2L : 1L);
            to = sheets >= ENDLESS ? pieces.size() : end(from, number, open, room);
            List<Heading> stillOpen = openAt(open, from, to);
            Paginator pages = start(number, open, stillOpen, room);
            int volume = volumes.size() + 1;
            for (int i = from; i < to; i++) {
                place(
                        i,
                        pages,
                        (heading, page) ->
                                entries.add(new Entry(heading.entry(), ranks.indexOf(heading.rank()), volume, page)));
            }
            volumes.add(new Volume(List.of(), number, pages.finish()));
            number += format.sheets(pages.count()) * (format.duplex() ? 2 : 1);
            open = stillOpen;
        }
        return volumes;
    }

    /** Fills a volume on trial, and returns the piece with which the next one should start. */
    private int end(int from, int number, List<Heading> open, long room) throws Dot8Exception {
        Paginator trial = start(number, open, open, room);
        int chapter = -1;
        int paragraph = -1;
        int word = -1;
        int any = -1;
        boolean afterText = false;
        for (int i = from; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (afterText && !(piece instanceof Piece.Break)) {
                Line.Start start = piece instanceof Line line ? line.start() : Line.Start.PARAGRAPH;
                any = i;
                word = start != Line.Start.IN_WORD ? i : word;
                paragraph = start == Line.Start.PARAGRAPH ? i : paragraph;
                boolean near = trial.count() >= NEAR * room;
                chapter =
                        near && piece instanceof Heading && (chapter < 0 || rankAt(i) <= rankAt(chapter)) ? i : chapter;
            }
            place(i, trial, (heading, page) -> {});
            if (i == pieces.size() - 1) {
                trial.endSheet();
            }
            if (trial.count() > room && any >= 0) {
                return chapter >= 0 ? chapter : paragraph >= 0 ? paragraph : word >= 0 ? word : any;
            }
            if (!(piece instanceof Piece.Break)) {
                afterText = !(piece instanceof Heading || piece instanceof Piece.Caption);
            }
        }
        return pieces.size();
    }

    /** Begins a volume with the headings that it starts under, unless they would take much of its room. */
    private Paginator start(int number, List<Heading> open, List<Heading> openAtEnd, long room) throws Dot8Exception {
        var pages = new Paginator(format, style, lettering, runningHead, number, Integer::toString);
        int height = style.margins().height(format);
        var repeated = new ArrayList<Line>();
        int longest = 0;
        for (int i = open.size() - 1; i >= 0; i--) {
            var lines = new ArrayList<>(open.get(i).entry().centred(lettering.width()));
            longest += lines.size()
                    + lettering.label(GOES_ON).centred(lettering.width()).size();
            if (longest > Math.min(height - 2, room * height / 2)) {
                break;
            }
            lines.addAll(lettering
                    .label(openAtEnd.contains(open.get(i)) ? GOES_ON : ENDS)
                    .centred(lettering.width()));
            repeated.addAll(0, lines);
        }
        if (!repeated.isEmpty()) {
            pages.addHeading(false, repeated, false, page -> {});
        }
        return pages;
    }

    /** Returns the headings under which a piece stands, given those of an earlier one. */
    private List<Heading> openAt(List<Heading> openAtFrom, int from, int index) {
        if (index == pieces.size()) {
            return List.of();
        }
        var open = new ArrayList<>(openAtFrom);
        for (int i = from; i <= index; i++) {
            if (pieces.get(i) == Piece.Break.SHEET) {
                open.clear();
            } else if (pieces.get(i) instanceof Heading heading) {
                open.removeIf(other -> other.rank() >= heading.rank());
                if (i < index) {
                    open.add(heading);
                }
            }
        }
        return open;
    }

    private void place(int index, Paginator pages, ObjIntConsumer<Heading> placed) throws Dot8Exception {
        Piece piece = pieces.get(index);
        if (piece instanceof Line line) {
            pages.add(line);
        } else if (piece instanceof Heading heading) {
            HeadingForm form = HeadingForm.of(heading.rank(), ranks);
            boolean last = rankAt(index + 1) != heading.rank();
            pages.addHeading(
                    form.hasGapAbove() && rankAt(index - 1) != heading.rank(),
                    form.lines(heading.text(), last, lettering),
                    form.hasGapBelow() && last,
                    page -> placed.accept(heading, page));
        } else if (piece instanceof Piece.Caption caption) {
            pages.addHeading(true, caption.lines(), false, page -> {});
        } else if (piece instanceof Piece.Row row) {
            pages.addRow(row);
        } else if (piece instanceof Piece.Ready ready) {
            pages.addReady(ready.page());
        } else if (piece == Piece.Break.GAP) {
            pages.addGap();
        } else if (piece == Piece.Break.PAGE) {
            pages.endPage();
        } else {
            pages.endSheet();
        }
    }

    private int rankAt(int index) {
        return index < pieces.size() && pieces.get(index) instanceof Heading heading ? heading.rank() : 0;
    }

    private int skipBreaks(int from) {
        int index = from;
        while (index < pieces.size() && pieces.get(index) instanceof Piece.Break) {
            index++;
        }
        return index;
    }
}
