package org.dot8.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dot8.messages.Messages;

/**
 * Maps characters to cells for reading, and cells to characters for typing. Immutable, and safe to share between
 * threads.
 *
 * <pre>{@code
 * BrailleTable table = BrailleTable.standard();
 * table.translate("Ёж").cells().toDots();          // "167 245"
 * table.translateBack(Cells.fromDots("167 245"));  // "Ёж"
 * }</pre>
 */
public final class BrailleTable implements BrailleCode {
    /** The cell of a character that the table lacks: all eight dots. */
    public static final int UNKNOWN = 0xFF;

    private static final Messages MESSAGES = Messages.of(BrailleTable.class);
    private static final List<String> BUILT_IN =
            List.of("gost", "gost-compat", "uk", "be", "kk", "ba", "tt", "tyv", "udm", "cv", "sah", "ru-old");
    private static final Map<String, BrailleTable> LOADED = new ConcurrentHashMap<>();

    private final String name;
    private final DisplayMap shown;
    private final TypingMap typed;

    private BrailleTable(String name, DisplayMap shown, TypingMap typed) {
        this.name = name;
        this.shown = shown;
        this.typed = typed;
    }

    /** {@return the table {@code gost}: GOST R 50916, and cells for common characters that the standard lacks} */
    public static BrailleTable standard() {
        return builtIn("gost");
    }

    /** {@return the names that {@link #builtIn} takes} */
    public static List<String> builtInNames() {
        return BUILT_IN;
    }

    /**
     * {@return a built-in table}
     *
     * @param name one of {@link #builtInNames}
     * @throws IllegalArgumentException if there is no such table
     */
    public static BrailleTable builtIn(String name) {
        if (!BUILT_IN.contains(name)) {
            throw new IllegalArgumentException(MESSAGES.get("table.unknown", name, String.join(", ", BUILT_IN)));
        }
        BrailleTable table = LOADED.get(name);
        if (table == null) {
            try {
                table = compile(name, TableFile.builtIn(name));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            LOADED.put(name, table);
        }
        return table;
    }

    /**
     * {@return a user's own table}
     *
     * @param file a table file in UTF-8
     * @throws IOException if the file cannot be read, or has a mistake; the message then names file and line
     */
    public static BrailleTable read(Path file) throws IOException {
        return compile(file.toString(), TableFile.read(file));
    }

    private static BrailleTable compile(String name, Map<Integer, Rule> rules) throws IOException {
        TypingMap typed = TypingMap.of(rules);
        return new BrailleTable(name, DisplayMap.of(rules), typed);
    }

    /** {@return this table without any character but the 197 of GOST R 50916} */
    public BrailleTable strict() {
        Set<Integer> standard = TableFile.standardCharacters();
        return new BrailleTable(name, shown.restrictedTo(standard), typed.restrictedTo(standard));
    }

    /** {@return this table with no cell for the stress marks U+0301 and U+0300} */
    public BrailleTable withoutStress() {
        return new BrailleTable(name, shown.withoutStress(), typed);
    }

    /** {@return this table with each cell that a sign shares with a control character typing that control} */
    public BrailleTable withControls() {
        return new BrailleTable(name, shown, typed.withControls());
    }

    /** {@return the name of a built-in table, or the file of a user's own} */
    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean eightDot() {
        return true;
    }

    /**
     * {@return exactly one cell for one code point, as a screen reader needs it} A zero-width character is blank, and
     * one that takes a {@linkplain #isMark mark} is the mark alone. Any other that needs several cells, or that the
     * table lacks, is {@link #UNKNOWN}.
     *
     * @param codePoint any value
     */
    public int cellOf(int codePoint) {
        int entry = Character.isValidCodePoint(codePoint) ? shown.entryOf(codePoint) : DisplayMap.MISSING;
        if (entry == DisplayMap.MISSING) {
            return UNKNOWN;
        }
        if (DisplayMap.isOneCell(entry)) {
            return entry;
        }
        Cells run = shown.cellsOf(entry);
        if (run.length() == 0) {
            return 0;
        }
        return isMark(run.get(0)) ? run.get(0) : UNKNOWN;
    }

    /**
     * {@return whether {@link #cellOf} has a true cell for a code point}
     *
     * @param codePoint any value
     */
    public boolean knows(int codePoint) {
        int entry = Character.isValidCodePoint(codePoint) ? shown.entryOf(codePoint) : DisplayMap.MISSING;
        return DisplayMap.isOneCell(entry)
                || (entry != DisplayMap.MISSING && shown.cellsOf(entry).length() == 0);
    }

    /**
     * {@return the code point that typing a cell gives, if any}
     *
     * @param cell from 0 to 255
     */
    public OptionalInt characterOf(int cell) {
        return cell >= 0 && cell <= 0xFF ? typed.characterOf(Cells.of(new byte[] {(byte) cell})) : OptionalInt.empty();
    }

    /**
     * {@return whether a cell types nothing alone, but changes the next one} 678 makes it a Greek letter.
     *
     * @param cell from 0 to 255
     */
    public boolean isMark(int cell) {
        return typed.isMark(cell);
    }

    /**
     * {@return the cells of a text} Control characters, line ends among them, show their own cells.
     *
     * @param text in any normalisation form; for a stream use {@link Translator}
     */
    @Override
    public Translation translate(CharSequence text) {
        var result = new Translation.Builder(this, text.length());
        var translator = new Translator(this, result);
        translator.append(text);
        translator.finish();
        return result.build();
    }

    /**
     * {@return the text that typing these cells gives} A cell that types nothing stays a Unicode braille pattern.
     *
     * @param cells any cells
     */
    @Override
    public String translateBack(Cells cells) {
        var text = new StringBuilder(cells.length());
        int next = 0;
        while (next < cells.length()) {
            int cell = cells.get(next++);
            OptionalInt marked = isMark(cell) && next < cells.length()
                    ? typed.characterOf(cells.slice(next - 1, next + 1))
                    : OptionalInt.empty();
            next += marked.isPresent() ? 1 : 0;
            text.appendCodePoint(marked.orElse(characterOf(cell).orElse(Cells.BLANK_PATTERN + cell)));
        }
        return text.toString();
    }

    DisplayMap displayMap() {
        return shown;
    }
}
