package org.dot8.documents.word;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.input.Limits;
import org.dot8.documents.maths.EqField;

/**
 * Word's fields, through which all text of a DOCX, DOC or RTF file passes. A field has a code and then a result. Most
 * show their result, but some have none, since Word draws them from the code.
 */
public final class Fields {
    private static final Pattern SYMBOL = Pattern.compile("(?:0[xX](\\p{XDigit}{1,4})|(\\d{1,5}))(.*)");
    private static final Pattern FONT = Pattern.compile("\\\\f\\s*(?:\"([^\"]*)\"|(\\S+))");

    private static final class Field {
        final StringBuilder code = new StringBuilder();
        Look look = Look.PLAIN;
        /** The command of a formula that is open for text which was raised or lowered inside the code. */
        String shift = "";

        String type = "";
        boolean inResult;
        boolean drawn;
        int choice;
        List<String> choices = List.of();
    }

    private final Deque<Field> open = new ArrayDeque<>();
    private int autoNumber;

    public void begin() throws IOException {
        open.push(new Field());
        Limits.checkNesting(open.size());
    }

    /** Gives the state of a form's field: the index of the chosen entry, or 1 for a tick. */
    public void choose(int choice, List<String> choices) {
        if (!open.isEmpty()) {
            open.element().choice = choice;
            open.element().choices = choices;
        }
    }

    /** Tells whether what comes now is part of the page. */
    public boolean isShowing() {
        return open.stream().allMatch(field -> field.inResult && !field.drawn);
    }

    /** Returns the code of the innermost field in capitals, or nothing outside fields. */
    public String code() {
        return open.isEmpty() ? "" : open.element().code.toString().strip().toUpperCase(Locale.ROOT);
    }

    public void text(String text, Look look, BlockWriter out) throws IOException {
        Look shown = look;
        for (Field field : open) {
            if (!field.inResult) {
                addCode(field, text, look);
                return;
            }
            if (field.drawn) {
                return;
            }
            shown = field.type.equals("HYPERLINK") ? shown.with(Trait.UNDERLINE, false) : shown;
        }
        if (!open.isEmpty() && open.element().type.equals("NOTEREF") && look.has(Trait.RAISED) && look.isShown()) {
            out.noteMark(text);
        } else {
            out.text(text, shown);
        }
    }

    public void separate(BlockWriter out) throws IOException {
        if (open.isEmpty() || open.element().inResult) {
            return;
        }
        Field field = open.pop();
        shift(field, "");
        String[] words = field.code.toString().strip().split("(?=\\\\)|\\s+", 2);
        field.type = words[0].toUpperCase(Locale.ROOT);
        field.inResult = true;
        field.drawn = draw(field, words.length > 1 ? words[1] : "", out);
        open.push(field);
    }

    public void end(BlockWriter out) throws IOException {
        separate(out);
        open.poll();
    }

    /** A field that was never closed must not take the rest of the text with it. */
    public void finish(BlockWriter out) throws IOException {
        while (!open.isEmpty()) {
            Field field = open.removeLast();
            out.text(field.inResult ? "" : field.code.toString());
        }
    }

    private static void addCode(Field field, String text, Look look) {
        if (field.code.isEmpty()) {
            field.look = look;
            field.code.append(text.stripLeading());
        } else if (!look.has(Trait.HIDDEN) || field.look.has(Trait.HIDDEN)) {
            boolean up = look.has(Trait.RAISED) && !field.look.has(Trait.RAISED);
            boolean down = look.has(Trait.LOWERED) && !field.look.has(Trait.LOWERED);
            shift(field, up ? "\\s\\up(" : down ? "\\s\\do(" : "");
            field.code.append(field.look.has(Trait.SYMBOL) ? text : SymbolFonts.decode(text, look));
        }
    }

    private static void shift(Field field, String shift) {
        if (!shift.equals(field.shift)) {
            field.code.append(field.shift.isEmpty() ? "" : ")").append(shift);
            field.shift = shift;
        }
    }

    private boolean draw(Field field, String arguments, BlockWriter out) throws IOException {
        boolean shown = field.look.isShown() && isShowing();
        switch (field.type) {
            case "EQ" -> {
                if (shown) {
                    out.formula(EqField.read(arguments), field.look);
                } else {
                    text(arguments, field.look, out);
                }
            }
            case "SYMBOL" -> text(symbol(arguments, field.look), field.look.with(SymbolFonts.named("")), out);
            case "FORMCHECKBOX" -> text(field.choice == 1 ? "☒" : "☐", field.look, out);
            case "FORMDROPDOWN" -> {
                if (field.choice < 0 || field.choice >= field.choices.size()) {
                    return false;
                }
                text(field.choices.get(field.choice), field.look, out);
            }
            case "MACROBUTTON", "GOTOBUTTON" -> text(arguments.replaceFirst("^\\S*\\s*", ""), field.look, out);
            case "AUTONUM", "AUTONUMLGL" -> text(++autoNumber + ".", field.look, out);
            case "LISTNUM", "AUTONUMOUT" -> {
                if (shown) {
                    out.omit(What.OBJECT, field.type);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String symbol(String arguments, Look look) {
        Matcher symbol = SYMBOL.matcher(arguments);
        if (!symbol.matches()) {
            return "\uFFFD";
        }
        int code = symbol.group(1) != null ? Integer.parseInt(symbol.group(1), 16) : Integer.parseInt(symbol.group(2));
        Matcher font = FONT.matcher(symbol.group(3));
        Look own = font.find() ? look.with(SymbolFonts.named(font.group(font.group(1) != null ? 1 : 2))) : look;
        return SymbolFonts.decode(Character.toString(code), own);
    }
}
