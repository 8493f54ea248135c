package org.dot8.documents.maths;

import static org.dot8.manuscript.Formula.NONE;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Row;
import org.dot8.manuscript.Formula.Scripts;
import org.dot8.manuscript.Formula.Uncovered;
import org.dot8.messages.Dot8Exception;

/** Reads the formulas of Microsoft Equation 3.0, which Word used until 2007: MTEF, version 3. */
public final class EquationEditor {
    private static final int OLE_HEADER = 28;
    private static final int VERSION = 3;
    private static final int HEADER = 5;

    // The low half of a record's first byte is its type, and the high half its options.
    private static final int END = 0;
    private static final int LINE = 1;
    private static final int CHARACTER = 2;
    private static final int TEMPLATE = 3;
    private static final int PILE = 4;
    private static final int MATRIX = 5;
    private static final int EMBELLISHMENT = 6;
    private static final int RULER = 7;
    private static final int FONT = 8;
    private static final int SIZE = 9;
    private static final int EMPTY = 0x10;
    private static final int EMBELLISHED = 0x20;
    private static final int SPACED = 0x40;
    private static final int NUDGED = 0x80;

    /** The brackets of the first templates, in pairs. */
    private static final String FENCES = "⟨⟩(){}[]||‖‖⌊⌋⌈⌉[[]]][[)(]";

    private final ByteBuffer data;
    private int depth;

    private EquationEditor(ByteBuffer data) {
        this.data = data;
    }

    /** Takes an object's stream "Equation Native". Returns nothing if it is damaged, or of a later MathType. */
    public static Optional<Formula> read(byte[] stream) throws Dot8Exception {
        if (stream.length < OLE_HEADER + HEADER || stream[OLE_HEADER] != VERSION) {
            return Optional.empty();
        }
        var editor = new EquationEditor(
                ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN).position(OLE_HEADER + HEADER));
        try {
            return Optional.of(new Row(editor.list()));
        } catch (BufferUnderflowException e) {
            return Optional.empty();
        }
    }

    /** Neighbouring characters are read together, so that they can make a word or the name of a function. */
    private List<Formula> list() throws Dot8Exception {
        Limits.checkNesting(++depth);
        var parts = new ArrayList<Formula>();
        var text = new StringBuilder();
        for (int tag; (tag = next()) != END; ) {
            int type = tag & 0x0F;
            if (type > EMBELLISHMENT) {
                skipFormatting(type);
                continue;
            }
            if ((tag & NUDGED) != 0 && data.getShort() == (short) 0x8080) {
                data.getInt();
            }
            if (type == CHARACTER && (tag & EMBELLISHED) == 0) {
                text.append(character());
            } else {
                endText(text, parts);
                parts.add(record(type, tag));
            }
        }
        endText(text, parts);
        depth--;
        return parts;
    }

    private static void endText(StringBuilder text, List<Formula> parts) {
        if (!text.isEmpty()) {
            parts.add(Formulas.text(text.toString()));
            text.setLength(0);
        }
    }

    private Formula record(int type, int tag) throws Dot8Exception {
        return switch (type) {
            case LINE -> {
                skip((tag & SPACED) != 0 ? 2 : 0);
                yield (tag & EMPTY) != 0 ? NONE : new Row(list());
            }
            case CHARACTER -> embellished(Formulas.text(character()), list());
            case TEMPLATE -> {
                int selector = next();
                int variation = next();
                skip(1);
                yield template(selector, variation, list());
            }
            case PILE -> {
                skip(2);
                yield new Formula.Lines(list());
            }
            case MATRIX -> matrix();
            default ->
                switch (next()) {
                    case 5 -> new Formula.Sign("′");
                    case 6 -> new Formula.Sign("″");
                    case 11 -> new Formula.Sign("→");
                    case 17 -> new Formula.Sign("¯");
                    default -> new Uncovered("accent");
                };
        };
    }

    /** The editor has blanks of several widths among the private characters. */
    private String character() {
        skip(1);
        char character = data.getChar();
        return character >> 8 == 0xEB || character >> 8 == 0xEF ? " " : String.valueOf(character);
    }

    private static Formula embellished(Formula base, List<Formula> signs) {
        Formula whole = base;
        for (Formula sign : signs) {
            boolean above = sign instanceof Formula.Sign mark && "→¯".contains(mark.sign());
            whole = above ? new Formula.Stacked(whole, NONE, sign) : Formulas.row(whole, sign);
        }
        return whole;
    }

    private static Formula template(int selector, int variation, List<Formula> slots) {
        Formula first = slots.isEmpty() ? NONE : slots.get(0);
        Formula second = slots.size() < 2 ? NONE : slots.get(1);
        if (2 * selector < FENCES.length()) {
            String open = variation == 2 ? "" : FENCES.substring(2 * selector, 2 * selector + 1);
            String close = variation == 1 ? "" : FENCES.substring(2 * selector + 1, 2 * selector + 2);
            return new Formula.Fenced(open, first, close);
        }
        return switch (selector) {
            case 13 -> new Formula.Root(first, second);
            case 14, 41 -> new Formula.Fraction(first, second);
            case 15 -> new Scripts(Formulas.PREVIOUS, first, second);
            case 44 -> new Scripts(NONE, first, second);
            case 16 -> Formulas.under(first, "¯");
            case 17 -> Formulas.over(first, "¯");
            case 40 -> new Uncovered("column");
            case 18, 19, 20, 27, 28, 45, 46, 47, 48 -> new Uncovered("accent");
            default -> new Uncovered("limits");
        };
    }

    private Formula matrix() throws Dot8Exception {
        skip(3);
        int rows = next();
        int columns = next();
        // Each line between and around the cells takes two bits.
        skip((rows + 4) / 4 + (columns + 4) / 4);
        return Formulas.array(list(), Math.max(1, columns));
    }

    private void skipFormatting(int type) {
        if (type == RULER) {
            skip(3 * next());
        } else if (type == FONT) {
            skip(2);
            while (next() != 0) {}
        } else if (type == SIZE) {
            int form = next();
            skip(form == 100 ? 3 : form == 101 ? 2 : 1);
        }
    }

    private int next() {
        return data.get() & 0xFF;
    }

    private void skip(int bytes) {
        data.get(new byte[bytes]);
    }
}
