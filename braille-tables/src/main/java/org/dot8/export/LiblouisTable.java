package org.dot8.export;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.dot8.notation.Fractions;
import org.dot8.notation.Index;
import org.dot8.tables.BrailleTable;

/** Writes a table for liblouis, as one file with no includes. */
public final class LiblouisTable {
    private static final String DIGITS = "0123456789";

    private final Inventory inventory;
    private final StringBuilder out = new StringBuilder();

    private LiblouisTable(BrailleTable table) {
        inventory = new Inventory(table);
    }

    public static String of(BrailleTable table) {
        var writer = new LiblouisTable(table);
        writer.line("# " + Titles.heading(table));
        writer.line("undefined 12345678");
        writer.characters();
        writer.compositions();
        writer.numerals();
        return writer.out.toString();
    }

    /** Each is defined once, since versions differ in which of two definitions wins. */
    private void characters() {
        for (Inventory.Entry entry : inventory.entries()) {
            String character = escaped(Character.toString(entry.character()));
            if (entry.cells().length() == 0) {
                line("noback correct \"" + character + "\" ?");
            } else {
                // NUL would end the typed text.
                String direction = entry.typed() && entry.character() != 0 ? "" : "noback ";
                line(direction + opcode(entry) + " " + character + " "
                        + entry.cells().toDots().replace(' ', '-'));
            }
        }
    }

    /** liblouis does not compose by itself. */
    private void compositions() {
        inventory.compositions().forEach((parts, whole) -> correct(quoted(parts), quoted(whole)));
    }

    /** Indices and fractions are rewritten as ordinary text before the translation. The first rule that fits wins. */
    private void numerals() {
        String fractions = inventory.spelledOut(Fractions.CHARACTERS);
        String raised = inventory.spelledOut(Index.RAISED.characters());
        String lowered = inventory.spelledOut(Index.LOWERED.characters());
        // An attribute can be given only to a character that is defined.
        (fractions + raised + lowered)
                .chars()
                .forEach(c -> line("noback sign " + escaped(Character.toString(c)) + " 12345678"));
        attribute("figure", DIGITS);
        attribute("numeral", DIGITS + fractions);
        for (int i = 0; i < fractions.length(); i++) {
            char fraction = fractions.charAt(i);
            String test = "[" + quoted(String.valueOf(fraction)) + "]";
            correct("_%figure" + test + "%numeral", quoted(Fractions.linear(fraction, true, true)));
            correct("_%figure" + test, quoted(Fractions.linear(fraction, true, false)));
            correct(test + "%numeral", quoted(Fractions.linear(fraction, false, true)));
            correct(test, quoted(Fractions.linear(fraction, false, false)));
        }
        String ownCells = only("²³", character -> inventory.table().knows(character));
        index(Index.RAISED, raised + ownCells, ownCells, DIGITS + fractions);
        index(Index.LOWERED, lowered, "", DIGITS + fractions);
    }

    private void index(Index index, String all, String ownCells, String numerals) {
        if (all.equals(ownCells)) {
            return;
        }
        String name = index.name().toLowerCase(Locale.ROOT);
        String mark = String.valueOf(index.mark());
        String plain = "%" + name + "plain";
        line("swapcc " + name + "plain " + escaped(all) + " " + escaped(index.plain(all)));
        attribute(name, all);
        attribute(name + "ornumeral", all + numerals);
        if (!ownCells.isEmpty()) {
            attribute(name + "own", ownCells);
            // The action "*" would swallow the next character.
            line("swapcc same " + escaped(ownCells) + " " + escaped(ownCells));
            unlessFollowed("%" + name + "own.", name, "%same");
        }
        IntFunction<String> plainOf = character -> index.plain(Character.toString(character));
        attribute(name + "sign", only(all, character -> plainOf.apply(character).matches("[-+]")));
        attribute(name + "digit", only(all, character -> DIGITS.contains(plainOf.apply(character))));
        attribute(
                name + "letter", only(all, character -> plainOf.apply(character).matches("[a-z]")));
        for (String bare : List.of("%Ndigit.", "%Nsign%Ndigit.", "%Nletter")) {
            unlessFollowed(bare.replace("N", name), name + "ornumeral", quoted(mark) + plain);
        }
        correct("[%" + name + ".]", quoted(mark + "(") + plain + quoted(")"));
    }

    private void unlessFollowed(String test, String attribute, String action) {
        correct("[" + test + "]!%" + attribute, action);
        correct("[" + test + "]~", action);
    }

    private void attribute(String name, String characters) {
        line("attribute " + name + " " + escaped(characters));
    }

    private void correct(String test, String action) {
        line("noback correct " + test + " " + action);
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    private static String opcode(Inventory.Entry entry) {
        int character = entry.character();
        if (character == ' ') {
            return "space";
        }
        if (Character.isLetter(character)) {
            return "letter";
        }
        return DIGITS.indexOf(character) >= 0 ? "digit" : "sign";
    }

    private static String only(String characters, IntPredicate wanted) {
        return characters.chars().filter(wanted).mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static String quoted(String text) {
        return '"' + escaped(text) + '"';
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> String.format(c > 0xFFFFF ? "\\z%08x" : c > 0xFFFF ? "\\y%05x" : "\\x%04x", c))
                .collect(Collectors.joining());
    }
}
