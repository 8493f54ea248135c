package org.dot8.documents.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.OldWordFileFormatException;
import org.apache.poi.hwpf.model.FFData;
import org.apache.poi.hwpf.model.ListData;
import org.apache.poi.hwpf.model.ListFormatOverrideLevel;
import org.apache.poi.hwpf.model.ListLevel;
import org.apache.poi.hwpf.model.ListTables;
import org.apache.poi.hwpf.model.StyleDescription;
import org.apache.poi.hwpf.model.StyleSheet;
import org.apache.poi.hwpf.sprm.SprmBuffer;
import org.apache.poi.hwpf.sprm.TableSprmUncompressor;
import org.apache.poi.hwpf.usermodel.Notes;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.hwpf.usermodel.TableCellDescriptor;
import org.apache.poi.hwpf.usermodel.TableProperties;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.Entry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.documents.input.InputFile;
import org.dot8.documents.word.Fields;
import org.dot8.documents.word.RuledTables.CellShape;
import org.dot8.documents.word.RuledTables.RowShape;
import org.dot8.documents.word.Word;
import org.dot8.documents.word.WordLists;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/** A Word 97 file ([MS-DOC]), which Apache POI takes apart, and all that its text refers to. */
public final class DocFile {
    private static final Messages MESSAGES = Messages.of(DocFile.class);
    private static final String MAIN_STREAM = "WordDocument";
    private static final int FLAGS_AT = 0x0A;
    private static final int ENCRYPTED = 0x0100;
    private static final int MOST_ANCESTORS = 50;
    private static final int LAST_HEADING_STYLE = 9;
    private static final int FORM_HEADER = 68;
    private static final int FORM_UNCHANGED = 25;
    private static final Set<Integer> RULED_LEADERS = Set.of(3, 4);

    final DocDrawings drawings;

    private final HWPFDocument document;
    private final WordLists lists = new WordLists();
    private final Map<Integer, ParagraphStyle> styles = new HashMap<>();
    /** The start and end of each note's text, by the place of its mark. */
    private final Map<Integer, List<Integer>> notes = new HashMap<>();

    private final Map<Integer, SprmBuffer> paragraphsByEnd = new HashMap<>();

    private DocFile(HWPFDocument document) {
        this.document = document;
        drawings = new DocDrawings(document, (box, out) -> new DocReader(this, out).read(box));
        addNotes(document.getFootnotes(), document.getFootnoteRange());
        addNotes(document.getEndnotes(), document.getEndnoteRange());
        document.getParagraphTable()
                .getParagraphs()
                .forEach(one -> paragraphsByEnd.put(one.getEnd(), one.getSprmBuf()));
    }

    public static void read(InputFile file, BlockWriter out) throws IOException {
        silenceLibrary();
        try (var streams = new POIFSFileSystem(file.path().toFile(), true)) {
            check(streams.getRoot());
            var document = new HWPFDocument(streams);
            SummaryInformation about = document.getSummaryInformation();
            if (about != null) {
                String authors = Objects.requireNonNullElse(about.getAuthor(), "");
                out.title(Objects.requireNonNullElse(about.getTitle(), ""), List.of(authors.split(";", -1)));
            }
            new DocReader(new DocFile(document), out).read(document.getRange());
        } catch (OldWordFileFormatException e) {
            throw MESSAGES.failure(e, "doc.older");
        } catch (Dot8Exception e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError e) {
            throw MESSAGES.failure(e, "doc.damaged");
        }
    }

    /** POI would quote documents in the log. */
    static void silenceLibrary() {
        System.setProperty("org.slf4j.simpleLogger.log.org.apache", "off");
    }

    /** Excel and PowerPoint use the same container, and so does a DOCX file with a password. */
    private static void check(DirectoryNode root) throws IOException {
        if (!root.hasEntryCaseInsensitive(MAIN_STREAM)) {
            throw MESSAGES.failure(root.hasEntryCaseInsensitive("EncryptedPackage") ? "encrypted" : "doc.foreign");
        }
        try (var main = root.createDocumentInputStream(MAIN_STREAM)) {
            if ((LittleEndian.getUShort(main.readNBytes(FLAGS_AT + 2), FLAGS_AT) & ENCRYPTED) != 0) {
                throw MESSAGES.failure("encrypted");
            }
        }
    }

    /** Gives the writer a paragraph's kind and label. Call it once for each, since it counts the items. */
    void begin(Paragraph paragraph, BlockWriter out) throws IOException {
        String list = list(paragraph.getIlfo());
        int level = lists.has(list) ? Word.listLevel(paragraph.getIlvl()) : 0;
        styles.computeIfAbsent((int) paragraph.getStyleIndex(), this::style)
                .outlined(paragraph.getLvl())
                .apply(out, level);
        out.label(lists.next(list, level).orElse(""));
        out.tabStops(Arrays.stream(paragraph.getProps().getRgtbd())
                .map(stop -> RULED_LEADERS.contains((int) stop.getTlc()))
                .toList());
    }

    /** Gives each note once, so that none can hold itself. */
    Optional<Range> takeNoteAt(int place) {
        return Optional.ofNullable(notes.remove(place)).map(ends -> new Range(ends.get(0), ends.get(1), document));
    }

    RowShape rowShape(Paragraph rowEnd) {
        SprmBuffer properties = paragraphsByEnd.get(rowEnd.getEndOffset());
        if (properties == null) {
            return new RowShape(0, false, List.of());
        }
        TableProperties row = TableSprmUncompressor.uncompressTAP(properties);
        var cells = new ArrayList<CellShape>();
        short[] edges = row.getRgdxaCenter();
        for (int i = 0; i < row.getItcMac() && i + 1 < edges.length; i++) {
            TableCellDescriptor cell = row.getRgtc()[i];
            cells.add(new CellShape(
                    edges[i + 1],
                    cell.isFVertMerge() && !cell.isFVertRestart(),
                    cell.isFMerged() && !cell.isFFirstMerged()));
        }
        return new RowShape(cells.isEmpty() ? 0 : edges[0], row.getFTableHeader(), cells);
    }

    void readObject(int id, String fieldCode, BlockWriter out) throws IOException {
        if (inner(document.getDirectory(), "ObjectPool") instanceof DirectoryNode pool
                && inner(pool, "_" + id) instanceof DirectoryNode object
                && OleFormulas.isFormula(object)) {
            OleFormulas.write(object, out);
        } else {
            out.omit(Word.objectOf(fieldCode), "");
        }
    }

    private static @Nullable Entry inner(DirectoryNode folder, String name) throws IOException {
        return folder.hasEntryCaseInsensitive(name) ? folder.getEntryCaseInsensitive(name) : null;
    }

    /** Reads what a tick box or a drop-down list shows (FFData). */
    void readForm(int offset, Fields fields) {
        byte[] data = document.getDataStream();
        int start = offset + FORM_HEADER;
        int bits = LittleEndian.getUShort(data, start + Integer.BYTES);
        int type = bits & 3;
        if (type != 0) {
            int choice = bits >> 2 & 0x1F;
            var form = new FFData(data, start);
            fields.choose(
                    choice == FORM_UNCHANGED ? form.getDefaultDropDownItemIndex() : choice,
                    type == 2 ? List.of(form.getDropList()) : List.of());
        }
    }

    private void addNotes(Notes all, Range text) {
        int start = text.getStartOffset();
        for (int i = 0; i < all.getNotesCount(); i++) {
            notes.put(
                    all.getNoteAnchorPosition(i),
                    List.of(start + all.getNoteTextStartOffset(i), start + all.getNoteTextEndOffset(i)));
        }
    }

    /** The first styles are the headings in any language. */
    private ParagraphStyle style(int index) {
        StyleSheet sheet = document.getStyleSheet();
        ParagraphStyle style = ParagraphStyle.PLAIN;
        for (int next = index, i = 0; next >= 0 && next < sheet.numStyles() && i < MOST_ANCESTORS; i++) {
            StyleDescription description = sheet.getStyleDescription(next);
            if (description == null) {
                break;
            }
            boolean heading = next >= 1 && next <= LAST_HEADING_STYLE;
            style = style.or(heading ? ParagraphStyle.heading(next) : ParagraphStyle.named(description.getName()));
            next = description.getBaseStyle();
        }
        return style;
    }

    /** Defines a list when it is first used, and returns its key. */
    private String list(int index) {
        String key = Integer.toString(index);
        ListTables tables = document.getListTables();
        if (index <= 0 || tables == null || lists.has(key)) {
            return key;
        }
        try {
            ListData definition = tables.getListData(tables.getLfo(index).getLsid());
            if (definition != null) {
                define(key, definition, tables.getLfoData(index).getRgLfoLvl());
            }
            return key;
        } catch (NoSuchElementException noList) {
            return "";
        }
    }

    private void define(String key, ListData definition, ListFormatOverrideLevel[] overrides) {
        var levels = new HashMap<Integer, Level>();
        for (int i = 0; i < definition.numLevels(); i++) {
            levels.put(i, level(definition.getLevels()[i]));
        }
        lists.define(Integer.toString(definition.getLsid()), levels);
        var own = new HashMap<Integer, Level>();
        var starts = new HashMap<Integer, Integer>();
        for (ListFormatOverrideLevel override : overrides) {
            ListLevel level = override.getLevel();
            if (level != null) {
                own.put(override.getLevelNum(), level(level));
            }
            if (override.isStartAt()) {
                starts.put(override.getLevelNum(), level == null ? override.getIStartAt() : level.getStartAt());
            }
        }
        lists.add(key, Integer.toString(definition.getLsid()), own, starts);
    }

    private static Level level(ListLevel level) {
        return Word.level(
                level.getNumberFormat() & 0xFF,
                Objects.requireNonNullElse(level.getNumberText(), ""),
                level.getStartAt(),
                level.getRestart() < 0 ? Level.ALL_ABOVE : level.getRestart(),
                level.isLegalNumbering());
    }
}
