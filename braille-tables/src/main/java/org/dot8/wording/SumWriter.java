package org.dot8.wording;

import java.util.List;
import java.util.Map;
import org.dot8.wording.Term.Kind;
import org.jspecify.annotations.Nullable;

/** Writes terms in Russian six-dot notation, as Braille patterns. Words and punctuation stay text. */
final class SumWriter {
    private static final char NO_ALPHABET = 0;
    private static final String PUNCTUATION = ".,;:?!…\"«»“”„*";
    private static final Map<String, String> SHORT_NAMES = Map.of("sin", "s", "cos", "c", "tg", "t", "log", "l");

    /** What was written last. */
    private enum Last {
        /** A sign, an opening bracket or nothing: a minus after it is the sign of a number. */
        OPENING,
        /** The dot of multiplication, which looks like the mark between the groups of a number. */
        DOT,
        DIGIT,
        /** Any other operand. */
        OPERAND,
        TEXT
    }

    private final Rewrite out;
    private Last last = Last.OPENING;
    private char alphabet = NO_ALPHABET;
    /** A space of the print, of which the next term decides. */
    private @Nullable Term space;

    private boolean blankIsDue;

    SumWriter(Rewrite out) {
        this.out = out;
    }

    /** Copies a term that is no part of a sum. */
    void prose(Term term) {
        if (term.is(Kind.SPACE)) {
            alphabet = NO_ALPHABET;
            last = awaitsOperand() ? Last.OPENING : Last.TEXT;
            blankIsDue = false;
            space = null;
        } else if (!term.is(Kind.EMPHASIS)) {
            leadIntoText(term);
            last = term.is(Kind.OPEN) || term.isOneOf("«\"„“{") ? Last.OPENING : Last.TEXT;
        }
        out.dropUpTo(term.from());
        out.keepUpTo(term.to());
    }

    void write(Term term) {
        switch (term.kind()) {
            case SPACE -> space = term;
            case EMPHASIS -> emphasis(term);
            case SIGN -> sign(term);
            case FORMULA -> writeAll(term.first());
            case OTHER -> text(term);
            case WORD -> {
                if (term.mayBeRussianVariable() && (space == null || awaitsOperand())) {
                    operand(term);
                } else {
                    text(term);
                }
            }
            default -> operand(term);
        }
    }

    private void writeAll(List<Term> terms) {
        terms.forEach(this::write);
    }

    /** Writes what stands between two signs of structure. */
    private void writePart(List<Term> terms) {
        last = Last.OPENING;
        writeAll(terms);
        space = null;
        blankIsDue = false;
    }

    private void emphasis(Term term) {
        if (!awaitsOperand() && space != null) {
            blank(space.from());
        }
        out.add(term.text(), term.from());
        alphabet = NO_ALPHABET;
    }

    private void text(Term term) {
        leadIntoText(term);
        for (int i = 0; i < term.text().length(); i++) {
            out.add(term.text().charAt(i), term.origin(i));
        }
        last = term.isOneOf("{,;") ? Last.OPENING : Last.TEXT;
        alphabet = NO_ALPHABET;
    }

    /** Keeps a letter from reading as a digit or as Latin, and punctuation from reading as a lowered digit. */
    private void leadIntoText(Term term) {
        char first = term.text().charAt(0);
        blankIsDue &= ",.;".indexOf(first) < 0;
        settleSpace(term, !awaitsOperand());
        if (out.endsInBlank()) {
            return;
        }
        if (last == Last.DIGIT && PUNCTUATION.indexOf(first) >= 0) {
            out.add(Symbols.BEFORE_PUNCTUATION, term.from());
        } else if (Character.isLetter(first) && (last == Last.DIGIT || last == Last.DOT || isInForeignAlphabet())) {
            out.add(Symbols.alphabetOf(first), term.from());
        }
        alphabet = Character.isLetter(first) ? NO_ALPHABET : alphabet;
    }

    private boolean awaitsOperand() {
        return last == Last.OPENING || last == Last.DOT;
    }

    private boolean isInForeignAlphabet() {
        return alphabet != NO_ALPHABET && alphabet != Symbols.alphabetOf('а') && alphabet != Symbols.alphabetOf('А');
    }

    private void settleSpace(Term next, boolean keep) {
        if (blankIsDue || (space != null && keep)) {
            blank(space != null ? space.from() : next.from());
        }
        space = null;
        blankIsDue = false;
    }

    private void blank(int origin) {
        if (!out.endsInBlank()) {
            out.add(' ', origin);
        }
    }

    /** The blank comes before a sign and not after it, whatever the print has. */
    private void sign(Term sign) {
        boolean dot = sign.isOneOf(Symbols.DOTS);
        boolean binary = !awaitsOperand();
        blankIsDue |= binary && !dot && !sign.isOneOf("/");
        settleSpace(sign, false);
        out.add(Symbols.sign(sign.text()), sign.from());
        blankIsDue = sign.isOneOf(Symbols.SET_APART);
        last = dot ? Last.DOT : Last.OPENING;
    }

    private void operand(Term term) {
        settleSpace(term, keepsSpaceBefore(term));
        switch (term.kind()) {
            case NUMBER -> number(term);
            case FUNCTION -> function(term);
            case UNIT -> close(Symbols.unit(term.text()), term);
            case OPEN, CLOSE -> bracket(term);
            case INDEX -> index(term);
            case FRACTION -> fraction(term);
            case ROOT -> root(term);
            case NOTE -> note(term);
            default -> letters(term);
        }
    }

    private boolean keepsSpaceBefore(Term term) {
        return switch (term.kind()) {
            case CLOSE, UNIT -> false;
            case NUMBER, INDEX -> !awaitsOperand();
            default -> last == Last.TEXT;
        };
    }

    private void number(Term number) {
        String text = number.text();
        boolean grouped = text.chars()
                        .takeWhile(c -> c != ',' && c != '.')
                        .filter(Character::isDigit)
                        .count()
                > 4;
        out.add(Symbols.NUMBER, number.from());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isDigit(c)) {
                out.add(Symbols.DIGITS.charAt(c - '0'), number.origin(i));
            } else if (c == ',' || c == '.') {
                out.add(c == ',' ? Symbols.DECIMAL_COMMA : Symbols.DECIMAL_POINT, number.origin(i));
            } else if (grouped) {
                out.add(Symbols.DIGIT_GROUP, number.origin(i));
            }
        }
        alphabet = NO_ALPHABET;
        last = Last.DIGIT;
    }

    private void lowered(Term number) {
        for (int i = 0; i < number.text().length(); i++) {
            out.add(Symbols.LOWERED_DIGITS.charAt(number.text().charAt(i) - '0'), number.origin(i));
        }
        last = Last.DIGIT;
    }

    private void letters(Term letters) {
        // As in prose, a word with a capital takes one sign.
        boolean word = letters.text().matches("[A-Z][a-z]{2,}");
        for (int i = 0; i < letters.text().length(); i++) {
            char letter = letters.text().charAt(i);
            if (word ? i == 0 : Symbols.alphabetOf(letter) != alphabet) {
                alphabet = Symbols.alphabetOf(letter);
                out.add(alphabet, letters.origin(i));
            }
            out.add(Symbols.letter(letter), letters.origin(i));
        }
        last = Last.OPERAND;
    }

    private void function(Term function) {
        String name = SHORT_NAMES.getOrDefault(function.text(), function.text());
        out.add(Symbols.FUNCTION, function.from());
        for (int i = 0; i < name.length(); i++) {
            out.add(Symbols.letter(name.charAt(i)), function.origin(i));
        }
        alphabet = NO_ALPHABET;
        last = Last.OPENING;
    }

    private void bracket(Term bracket) {
        out.add(Symbols.bracket(bracket.text()), bracket.from());
        // A bar is also the sign of Greek capitals.
        alphabet = bracket.isOneOf("|") ? NO_ALPHABET : alphabet;
        last = bracket.is(Kind.OPEN) ? Last.OPENING : Last.OPERAND;
    }

    /** A whole number is written lowered and needs no end, even with a minus before it or the sign of a charge after it. */
    private void index(Term index) {
        out.add(Symbols.index(index.text().charAt(0)), index.from());
        List<Term> parts =
                index.first().stream().filter(part -> !part.is(Kind.SPACE)).toList();
        boolean signed = parts.size() == 2
                && ((parts.get(0).isOneOf(Symbols.MINUSES) && parts.get(1).isWholeNumber())
                        || (parts.get(0).isWholeNumber() && parts.get(1).isOneOf("+" + Symbols.MINUSES)));
        if (!signed && !Term.isWholeNumber(parts)) {
            writePart(index.first());
            out.add(Symbols.INDEX_END, index.to() - 1);
            last = Last.OPERAND;
            return;
        }
        for (Term part : parts) {
            if (part.is(Kind.NUMBER)) {
                lowered(part);
            } else {
                out.add(Symbols.sign(part.text()), part.from());
            }
        }
    }

    private void fraction(Term fraction) {
        if (fraction.isSimpleFraction()) {
            number(fraction.first().get(0));
            lowered(fraction.second().get(0));
            return;
        }
        boolean compound = !isOneSymbol(fraction.first()) || !isOneSymbol(fraction.second());
        int bar = fraction.second().isEmpty()
                ? fraction.to() - 1
                : fraction.second().get(0).from() - 1;
        if (last == Last.DIGIT && compound) {
            // The sign that opens the fraction would be a lowered 2.
            out.add(Symbols.TIMES, fraction.from());
        }
        out.add(compound ? Symbols.FRACTION : "", fraction.from());
        writePart(fraction.first());
        out.add((compound ? " " : "") + Symbols.FRACTION_BAR, bar);
        writePart(fraction.second());
        if (compound) {
            close(Symbols.FRACTION_END, fraction);
        }
    }

    private static boolean isOneSymbol(List<Term> part) {
        return part.size() == 1
                && (part.get(0).is(Kind.NUMBER)
                        || (part.get(0).text().length() == 1 && !part.get(0).is(Kind.FRACTION)));
    }

    private void root(Term root) {
        out.add(Symbols.ROOT, root.from());
        if (Term.isWholeNumber(root.first())) {
            lowered(root.first().get(0));
        } else {
            writePart(root.first());
        }
        out.add(
                Symbols.INDEX_END,
                root.first().isEmpty()
                        ? root.from()
                        : root.first().get(root.first().size() - 1).to() - 1);
        writePart(root.second());
        out.add(Symbols.ROOT_END, root.to() - 1);
        last = Last.OPERAND;
    }

    private void note(Term note) {
        blank(note.from());
        if (Term.isWholeNumber(note.first())) {
            out.add(Symbols.NUMBER, note.from());
            lowered(note.first().get(0));
            alphabet = NO_ALPHABET;
        } else {
            writePart(note.first());
        }
    }

    /** Writes cells after which a letter would be misread without its sign. */
    private void close(String cells, Term term) {
        out.add(cells, term.to() - 1);
        alphabet = NO_ALPHABET;
        last = Last.OPERAND;
    }
}
