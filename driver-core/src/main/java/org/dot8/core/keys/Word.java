package org.dot8.core.keys;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/**
 * The cells typed since the last space. What a cell means may depend on the next, so a character goes out as soon as
 * no likely continuation would change it: at once for most, at the word's end for some contractions.
 */
final class Word {
    private static final int LONGEST = 200;
    private static final List<String> CONTINUATIONS = Stream.of("1", "15", "1345", "3456 1", "36", "256 256", "356")
            .map(dots -> Cells.fromDots(dots).toUnicode())
            .toList();

    private final IntConsumer output;
    private final StringBuilder cells = new StringBuilder();

    /** What had gone out after each cell. */
    private final List<String> history = new ArrayList<>();

    private BrailleCode code = BrailleTable.standard();
    private BrailleTable standIn = BrailleTable.standard();

    /** {@code output} gets characters, and a backspace for each that was wrong. */
    Word(IntConsumer output) {
        this.output = output;
    }

    /** @param table stands in for a code that fails */
    void add(int cell, BrailleCode newCode, BrailleTable table) {
        if (!newCode.equals(code) || cells.length() == LONGEST) {
            end();
        }
        code = newCode;
        standIn = table;
        cells.append(Cells.of(new byte[] {(byte) cell}).toUnicode());
        if (code instanceof BrailleTable own) {
            history.add("");
            if (!own.isMark(cell) || read("").length() == 1) {
                end();
            }
        } else {
            String certain = certainText();
            history.add(send(sent().startsWith(certain) ? sent() : certain));
        }
    }

    void end() {
        if (!cells.isEmpty()) {
            send(read(""));
            keep(0);
        }
    }

    /** Takes back a cell that has typed nothing yet, or else a character. A number or a Latin word then goes on. */
    void erase() {
        String sent = sent();
        int count = history.size();
        if (count > 0 && sent.equals(count > 1 ? history.get(count - 2) : "")) {
            keep(count - 1);
            return;
        }
        output.accept('\b');
        keep(sent.length() > 1 ? history.indexOf(sent.substring(0, sent.length() - 1)) + 1 : 0);
    }

    private String certainText() {
        String certain = read("");
        for (String continuation : CONTINUATIONS) {
            certain = certain.substring(0, shared(certain, read(continuation)));
        }
        return certain;
    }

    /** Leaves out the cells that type nothing, and the space that a code adds after a comma before one is typed. */
    private String read(String continuation) {
        Cells all = Cells.fromUnicode(cells + continuation);
        String text;
        try {
            text = code.translateBack(all);
        } catch (UncheckedIOException away) {
            text = standIn.translateBack(all);
        }
        var typed = new StringBuilder();
        text.codePoints().filter(c -> c < 0x2800 || c > 0x28FF).forEach(typed::appendCodePoint);
        boolean spaceAdded = !(code instanceof BrailleTable) && typed.toString().endsWith(" ");
        return typed.substring(0, typed.length() - (spaceAdded ? 1 : 0));
    }

    private String send(String text) {
        int right = shared(sent(), text);
        sent().substring(right).codePoints().forEach(wrong -> output.accept('\b'));
        text.substring(right).codePoints().forEach(output);
        return text;
    }

    private String sent() {
        return history.isEmpty() ? "" : history.get(history.size() - 1);
    }

    private void keep(int count) {
        cells.setLength(count);
        history.subList(count, history.size()).clear();
    }

    /** Returns the length of the whole characters that two texts begin with. */
    private static int shared(String one, String other) {
        int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int length = mismatch < 0 ? one.length() : mismatch;
        return length > 0 && Character.isHighSurrogate(one.charAt(length - 1)) ? length - 1 : length;
    }
}
