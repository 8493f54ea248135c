package org.dot8.service.cli.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.Optional;
import java.util.OptionalInt;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/** Turns braille patterns or dot numbers back into text, in constant memory. */
final class CellsToText {
    private static final Messages MESSAGES = Messages.of(CellsToText.class);
    private static final int BLANK_PATTERN = 0x2800;
    private static final int NO_NUMBER = -1;

    private final BrailleTable table;
    private final String source;
    private final TranslateCommand.Manner manner;
    private final Writer out;
    /** Null for a cell that types nothing. */
    private final String[] typed = new String[256];

    private long line = 1;
    private long column;
    private int number = NO_NUMBER;
    private long numberColumn;
    /** Spaces are blank cells among patterns, but only part dot numbers; so they wait until the line shows which. */
    private long spaces;

    private boolean amongNumbers;
    /** A mark that waits for the cell which it changes. */
    private int mark = NO_NUMBER;

    private long markColumn;

    private long untyped;
    private String firstUntyped = "";

    CellsToText(BrailleTable table, String source, TranslateCommand.Manner manner, OutputStream out) {
        this.table = table;
        this.source = source;
        this.manner = manner;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        for (int cell = 0; cell < typed.length; cell++) {
            OptionalInt character = table.characterOf(cell);
            if (character.isPresent()) {
                typed[cell] = Character.toString(character.getAsInt());
            }
        }
    }

    /** Returns what the user should be told. */
    Optional<String> translate(Reader cells) throws IOException {
        char[] chunk = new char[8192];
        for (int count = cells.read(chunk); count >= 0; count = cells.read(chunk)) {
            for (int i = 0; i < count; i++) {
                column++;
                take(Character.codePointAt(chunk, i, count));
            }
            out.flush();
        }
        if (column > 0) {
            take('\n');
        }
        out.flush();
        return untyped == 0 ? Optional.empty() : Optional.of(MESSAGES.get("back.untyped", untyped, firstUntyped));
    }

    private void take(int character) throws IOException {
        if (character >= '0' && character <= '9') {
            digit(character - '0');
            return;
        }
        if (number != NO_NUMBER) {
            type(number, numberColumn);
            number = NO_NUMBER;
        }
        if (character == ' ' || character == '\t' || character == '\u00A0') {
            spaces++;
            return;
        }
        for (; spaces > 0; spaces--) {
            if (!amongNumbers) {
                dropMark();
                out.write(' ');
            }
        }
        amongNumbers = false;
        if (character >> 8 == BLANK_PATTERN >> 8) {
            type(character - BLANK_PATTERN, column);
        } else if (character == '\n' || character == '\f') {
            layOut((char) character);
        } else {
            throw MESSAGES.failure("back.character", source, MESSAGES.get("unknown.first", character, line, column));
        }
    }

    private void layOut(char control) throws IOException {
        dropMark();
        if (!manner.controls()) {
            out.write(control);
        }
        if (control == '\n') {
            line++;
            column = 0;
        }
    }

    private void digit(int dot) throws Dot8Exception {
        int bit = (1 << dot) >> 1;
        if (number == NO_NUMBER) {
            number = 0;
            numberColumn = column;
        } else if (dot == 0 || number == 0) {
            throw MESSAGES.failure("back.number", source, line, numberColumn);
        }
        if (dot > 8 || (number & bit) != 0) {
            throw MESSAGES.failure("back.number", source, line, numberColumn);
        }
        number |= bit;
        amongNumbers = true;
        spaces = 0;
    }

    private void type(int cell, long cellColumn) throws IOException {
        if (mark != NO_NUMBER) {
            String letter = table.translateBack(Cells.of(new byte[] {(byte) mark, (byte) cell}));
            if (letter.codePointAt(0) != BLANK_PATTERN + mark) {
                out.write(letter);
                mark = NO_NUMBER;
                return;
            }
            dropMark();
        }
        if (typed[cell] != null) {
            out.write(typed[cell]);
        } else if (table.isMark(cell)) {
            mark = cell;
            markColumn = cellColumn;
        } else {
            leaveUntyped(cell, cellColumn);
        }
    }

    private void dropMark() throws IOException {
        if (mark != NO_NUMBER) {
            leaveUntyped(mark, markColumn);
            mark = NO_NUMBER;
        }
    }

    private void leaveUntyped(int cell, long cellColumn) throws IOException {
        if (untyped++ == 0) {
            firstUntyped = MESSAGES.get("back.place", Cells.dotsOf(cell), line, cellColumn);
        }
        if (manner.strict()) {
            throw MESSAGES.failure("strict.cell", source, firstUntyped);
        }
        out.write(BLANK_PATTERN + cell);
    }
}
