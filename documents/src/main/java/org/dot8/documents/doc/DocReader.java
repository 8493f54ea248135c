package org.dot8.documents.doc;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Optional;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.word.Fields;
import org.dot8.documents.word.RuledTables;
import org.dot8.documents.word.Word;

/** Reads one flow of text in a Word 97 file: the body, a note or a text box. Control characters mark all but text. */
final class DocReader {
    private static final char PICTURE = 0x01;
    private static final char NOTE_NUMBER = 0x02;
    private static final char COMMENT = 0x05;
    private static final char CELL_END = 0x07;
    private static final char DRAWING = 0x08;
    private static final char LINE_BREAK = 0x0B;
    private static final char PAGE_BREAK = 0x0C;
    private static final char COLUMN_BREAK = 0x0E;
    private static final char FIELD_BEGIN = 0x13;
    private static final char FIELD_SEPARATOR = 0x14;
    private static final char FIELD_END = 0x15;
    private static final char HARD_HYPHEN = 0x1E;
    private static final char SOFT_HYPHEN = 0x1F;

    private final DocFile file;
    private final RuledTables tables;
    private final Fields fields = new Fields();
    private BlockWriter out;
    private int objectId;

    DocReader(DocFile file, BlockWriter out) {
        this.file = file;
        this.out = out;
        tables = new RuledTables(out);
    }

    void read(Range flow) throws IOException {
        for (int i = 0; i < flow.numParagraphs(); i++) {
            paragraph(flow.getParagraph(i));
        }
        fields.finish(out);
        tables.at(0);
    }

    private void paragraph(Paragraph paragraph) throws IOException {
        if (paragraph.numCharacterRuns() == 0) {
            return;
        }
        int depth = paragraph.isInTable() ? Math.max(1, paragraph.getTableLevel()) : 0;
        CharacterRun mark = paragraph.getCharacterRun(paragraph.numCharacterRuns() - 1);
        if (paragraph.isTableRowEnd()) {
            tables.endRow(depth, file.rowShape(paragraph), mark.isMarkedDeleted() || mark.isVanished());
            return;
        }
        out = tables.at(depth);
        boolean dropCap =
                paragraph.getDropCap() != null && paragraph.getDropCap().getDropCapType() != 0;
        boolean runsOn = mark.isMarkedDeleted() || dropCap;
        if (!runsOn) {
            file.begin(paragraph, out);
        }
        for (int i = 0; i < paragraph.numCharacterRuns(); i++) {
            CharacterRun run = paragraph.getCharacterRun(i);
            run(run, dropCap ? look(run).with(Look.position(0)) : look(run));
        }
        if (!runsOn) {
            out.endParagraph(mark.isVanished());
        }
        if (mark.text().endsWith(String.valueOf(CELL_END)) || paragraph.isEmbeddedCellMark()) {
            tables.endCell(depth);
        }
    }

    private void run(CharacterRun run, Look look) throws IOException {
        String text = run.isSymbol() ? symbol(run).repeat(run.text().length()) : run.text();
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            Optional<Range> note = file.takeNoteAt(run.getStartOffset() + i);
            if (note.isPresent() || (c < ' ' && c != '\t')) {
                fields.text(text.substring(from, i), look, out);
                if (note.isEmpty()) {
                    control(c, run, run.getStartOffset() + i, look);
                } else {
                    // A mark of the author's own is the rest of its run.
                    String mark = c == NOTE_NUMBER ? "" : text.substring(i).replaceFirst("(?s)[\\s\\p{Cc}].*", "");
                    i += Math.max(0, mark.length() - 1);
                    if (look.isShown()) {
                        new DocReader(file, out.note(mark)).read(note.get());
                    }
                }
                from = i + 1;
            }
        }
        fields.text(text.substring(from), look, out);
    }

    private void control(char character, CharacterRun run, int place, Look look) throws IOException {
        switch (character) {
            case FIELD_BEGIN -> fields.begin();
            case FIELD_SEPARATOR -> {
                objectId = run.getPicOffset();
                fields.separate(out);
            }
            case FIELD_END -> fields.end(out);
            case HARD_HYPHEN -> fields.text("\u2011", look, out);
            case SOFT_HYPHEN -> fields.text("\u00AD", look, out);
            default -> {
                if (character == PICTURE && fields.code().startsWith("FORM")) {
                    file.readForm(run.getPicOffset(), fields);
                } else if (look.isShown() && fields.isShowing()) {
                    shown(character, run, place);
                }
            }
        }
    }

    private void shown(char character, CharacterRun run, int place) throws IOException {
        switch (character) {
            case LINE_BREAK -> out.lineBreak();
            case PAGE_BREAK, COLUMN_BREAK -> out.end();
            case COMMENT -> out.count(What.COMMENT);
            case DRAWING -> file.drawings.readFloating(place, out);
            case PICTURE -> {
                String field = fields.code();
                if (field.startsWith("EMBED") || field.startsWith("CONTROL") || run.isOle2()) {
                    file.readObject(objectId, field, out);
                } else if (!field.startsWith("SHAPE")) {
                    file.drawings.readInline(run.getPicOffset(), out);
                }
            }
            default -> {}
        }
    }

    private static String symbol(CharacterRun run) {
        String font = run.getSymbolFont() == null ? "" : run.getSymbolFont().getMainFontName();
        return SymbolFonts.decode(String.valueOf(run.getSymbolCharacter()), Look.PLAIN.with(SymbolFonts.named(font)));
    }

    private static Look look(CharacterRun run) {
        var traits = new EnumMap<Trait, Boolean>(Trait.class);
        traits.put(Trait.BOLD, run.isBold());
        traits.put(Trait.ITALIC, run.isItalic());
        traits.put(Trait.UNDERLINE, run.getUnderlineCode() != 0);
        traits.put(Trait.HIDDEN, run.isVanished() || run.isMarkedDeleted());
        traits.put(Trait.STRUCK, run.isStrikeThrough() || run.isDoubleStrikeThrough());
        int script = run.getSubSuperScriptIndex();
        traits.putAll(Word.position(script == 2 ? -1 : script, run.getVerticalOffset()));
        traits.putAll(SymbolFonts.named(run.isSymbol() || run.getFontName() == null ? "" : run.getFontName()));
        return Look.PLAIN.with(traits);
    }
}
