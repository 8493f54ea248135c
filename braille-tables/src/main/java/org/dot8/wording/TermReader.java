package org.dot8.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.notation.Fractions;
import org.dot8.notation.Index;
import org.dot8.wording.Term.Kind;

/**
 * Cuts a text into terms. An index, a root or a fraction is the same term however it was written: with {@link Marks},
 * with Unicode's own characters, or as it is typed on a keyboard.
 */
final class TermReader {
    private static final int DEEPEST = 200;
    /** The most characters of an index or a root that is typed in brackets. */
    private static final int REACH = 200;

    /** With Russian letters, these are nearly all of a book, and they make no sum. */
    private static final String PROSE = ",.!?:;-–—«»„“”\"'()…%" + Marks.ITALIC + Marks.BOLD;
    /** How much prose on each side of anything else may belong to a sum. */
    private static final int CONTEXT = 20;

    private static final String SPACES = " \u00A0\u2007\u2009\u202F";
    private static final String ROOTS = "√∛∜";
    private static final Set<String> FUNCTIONS =
            Set.of("sin", "cos", "tg", "ctg", "log", "lg", "ln", "arcsin", "arccos", "arctg", "arcctg");
    /** In prose these may be words. */
    private static final Set<String> FUNCTIONS_IN_FORMULAS =
            Set.of("tan", "cot", "arctan", "sec", "cosec", "exp", "lim", "max", "min");

    /** Not part of a time, of a row of numbers or of a telephone number. */
    private static final Pattern GROUPED =
            Pattern.compile("(?<![0-9][.,:/])(?<!\\+7 )(?<!\\b[0-9]{3} )[1-9][0-9]{0,2}" + "(?:[" + SPACES
                    + "][0-9]{3}(?![0-9])){1,4}+(?! [0-9]{3}\\b|[ -][0-9]{2}[ -][0-9]{2}\\b)(?:[.,][0-9]++)?");

    private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[.,][0-9]++){0,20}");
    /** Not part of a date or a path, nor with a denominator that goes on. */
    private static final Pattern SLASHED = Pattern.compile(
            "(?<![/\\p{L}])([0-9]{1,9})([/⁄])([1-9][0-9]{0,8}+)(?![0-9/^²³\\p{L}" + Marks.RAISED + "]|[.,][0-9])");

    private static final Pattern SMALL_FRACTION = Pattern.compile("([⁰¹²³⁴-⁹]{1,9})[/⁄]([₀-₉]{1,9})");
    private static final Pattern TYPED_POWER = Pattern.compile("[-+−–]?(?:[0-9]++(?:,[0-9]++)?|\\p{L}(?!\\p{L}))");
    /** Follows the line after a short base, which tells {@code a_n} and {@code H_2O} from {@code file_1}. */
    private static final Pattern TYPED_LOWERED =
            Pattern.compile("(?:[0-9]++(?![a-z_])|[a-zA-Z](?![\\p{L}_]))(?!\\.[a-z])");

    /** Elements of school chemistry side by side, as in NaCl, where each change of case counts. */
    private static final Pattern COMPOUND = Pattern.compile(
            "(?=.*[a-z])(?:[HBCNOFPSKI]|He|Li|Be|Na|Mg|Al|Si|Cl|Ca|Cr" + "|Mn|Fe|Ni|Cu|Zn|Br|Ag|Sn|Ba|Au|Hg|Pb){2,4}");

    private final String text;
    /** What turns an offset in {@link #text} into one in the source. */
    private final int shift;

    private final int depth;
    private final List<Term> terms = new ArrayList<>();
    private int at;
    private boolean barIsOpen;

    private TermReader(String text, int shift, int depth) {
        this.text = text;
        this.shift = shift;
        this.depth = depth;
    }

    /** Returns no terms for sheer prose, and one for each long stretch of it. */
    static List<Term> read(String text) {
        int suspect = endOfProse(text, 0);
        if (suspect == text.length()) {
            return List.of();
        }
        var reader = new TermReader(text, 0, 0);
        int endOfLast = -CONTEXT;
        while (reader.at < text.length()) {
            boolean far = reader.at >= endOfLast + CONTEXT && reader.at + 2 * CONTEXT < suspect;
            reader.terms.add(far ? reader.take(Kind.OTHER, suspect - CONTEXT, false) : reader.next());
            if (reader.at > suspect) {
                endOfLast = reader.at;
                suspect = endOfProse(text, reader.at);
            }
        }
        return reader.terms;
    }

    private static int endOfProse(String text, int from) {
        int end = from;
        while (end < text.length() && isProse(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isProse(char c) {
        return Symbols.isCyrillic(c) || c == ' ' || PROSE.indexOf(c) >= 0;
    }

    private List<Term> all() {
        while (at < text.length()) {
            terms.add(next());
        }
        return terms;
    }

    private Term next() {
        char c = text.charAt(at);
        if (c >= '0' && c <= '9') {
            return number();
        }
        if (SPACES.indexOf(c) >= 0) {
            return take(Kind.SPACE, endOf(each -> SPACES.indexOf(each) >= 0), false);
        }
        if (Character.isLetter(c) && Index.of(c).isEmpty()) {
            return letters(c);
        }
        return (depth < DEEPEST ? structure(c) : Optional.<Term>empty()).orElseGet(() -> sign(c));
    }

    private Term number() {
        Matcher slashed = matcher(SLASHED, at);
        if (slashed.lookingAt()) {
            boolean proper = slashed.group(3).length() <= 3
                    && !slashed.group(1).startsWith("0")
                    && Integer.parseInt(slashed.group(1)) < Integer.parseInt(slashed.group(3));
            return take(
                    Kind.FRACTION,
                    slashed.end(),
                    proper || slashed.group(2).equals("⁄"),
                    inner(slashed.group(1), at),
                    inner(slashed.group(3), slashed.start(3)));
        }
        Matcher grouped = matcher(GROUPED, at);
        return grouped.lookingAt() && !isCounting(grouped.group())
                ? take(Kind.NUMBER, grouped.end(), true)
                : take(Kind.NUMBER, endOf(NUMBER, at), false);
    }

    /** {@code 100 200 300} is more likely three numbers than one. */
    private static boolean isCounting(String number) {
        if (!number.matches("[0-9]{3}( [0-9]{3}){2,}")) {
            return false;
        }
        int[] groups =
                Stream.of(number.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        return groups[0] != groups[1] && groups[1] - groups[0] == groups[2] - groups[1];
    }

    private Term letters(char first) {
        int end = endOf(c -> (Character.isLetter(c)
                        && Symbols.isCyrillic((char) c) == Symbols.isCyrillic(first)
                        && (Symbols.isCyrillic(first) || Index.of(c).isEmpty()))
                || Character.getType(c) == Character.NON_SPACING_MARK);
        if (Symbols.isCyrillic(first)) {
            return take(Kind.WORD, end, false);
        }
        String word = text.substring(at, end);
        if (FUNCTIONS.contains(word) || (depth > 0 && FUNCTIONS_IN_FORMULAS.contains(word))) {
            return take(Kind.FUNCTION, end, false);
        }
        boolean known = word.chars().allMatch(c -> Symbols.isLatin((char) c) || Symbols.isGreek((char) c));
        boolean compound = word.length() <= 8 && COMPOUND.matcher(word).matches();
        return take(known ? Kind.LETTERS : Kind.WORD, end, compound);
    }

    private Term sign(char c) {
        String sign = String.valueOf(c);
        if ((c == '<' || c == '>') && text.startsWith("=", at + 1)) {
            at += 2;
            return new Term(Kind.SIGN, shift + at - 2, shift + at, c == '<' ? "≤" : "≥", false, List.of(), List.of());
        }
        if (Symbols.isUnit(sign) && followsNumber() && (c != '$' || !isAt(at + 1, Character::isLetterOrDigit))) {
            return take(Kind.UNIT, at + 1, c != '%' && c != '°');
        }
        return take(kindOf(c, sign), at + 1, false);
    }

    private Kind kindOf(char c, String sign) {
        if (c == '|' && (barIsOpen || isAt(at + 1, next -> next != ' ' && next != '|'))) {
            barIsOpen = !barIsOpen;
            return barIsOpen ? Kind.OPEN : Kind.CLOSE;
        }
        if (Symbols.OPENING.contains(sign) || Symbols.CLOSING.contains(sign)) {
            return Symbols.OPENING.contains(sign) ? Kind.OPEN : Kind.CLOSE;
        }
        return Symbols.isSign(sign) ? Kind.SIGN : Marks.isEmphasis(c) ? Kind.EMPHASIS : Kind.OTHER;
    }

    private boolean followsNumber() {
        int last = terms.size() - 1;
        last -= last >= 0 && terms.get(last).is(Kind.SPACE) ? 1 : 0;
        return last >= 0 && terms.get(last).is(Kind.NUMBER);
    }

    private Optional<Term> structure(char c) {
        if (c >= Marks.FORMULA && c <= Marks.ROOT) {
            return Optional.of(marked(c));
        }
        if (Fractions.CHARACTERS.indexOf(c) >= 0) {
            String[] parts = Fractions.linear(c, false, false).split("/", 2);
            return Optional.of(take(Kind.FRACTION, at + 1, true, spelled(parts[0]), spelled(parts[1])));
        }
        if (ROOTS.indexOf(c) >= 0) {
            return typedRoot(ROOTS.indexOf(c) + 2);
        }
        return c == '^' || c == '_' ? typedIndex(c == '^') : Index.of(c).map(this::unicodeIndex);
    }

    private Term marked(char mark) {
        char divider = mark == Marks.FRACTION ? Marks.BAR : Marks.RADICAND;
        int next = -1;
        int end = at + 1;
        for (int open = 1; end < text.length(); end++) {
            char c = text.charAt(end);
            open += c == Marks.END ? -1 : c >= Marks.FORMULA && c <= Marks.ROOT ? 1 : 0;
            if (open == 0) {
                break;
            }
            next = open == 1 && c == divider && mark >= Marks.FRACTION && next < 0 ? end : next;
        }
        List<Term> first = inner(at + 1, next < 0 ? end : next);
        List<Term> second = next < 0 ? List.of() : inner(next + 1, end);
        end = Math.min(end + 1, text.length());
        return switch (mark) {
            case Marks.FORMULA -> take(Kind.FORMULA, end, true, first, second);
            case Marks.NOTE -> take(Kind.NOTE, end, true, first, second);
            case Marks.FRACTION -> take(Kind.FRACTION, end, true, first, second);
            case Marks.ROOT -> take(Kind.ROOT, end, true, first, second);
            default -> index(mark, end, first);
        };
    }

    private Term unicodeIndex(Index index) {
        Matcher fraction = matcher(SMALL_FRACTION, at);
        if (fraction.lookingAt()) {
            return take(
                    Kind.FRACTION,
                    fraction.end(),
                    true,
                    inner(Index.RAISED.plain(fraction.group(1)), at),
                    inner(Index.LOWERED.plain(fraction.group(2)), fraction.start(2)));
        }
        int end = endOf(c -> index.characters().indexOf(c) >= 0);
        return index(
                index == Index.RAISED ? Marks.RAISED : Marks.LOWERED,
                end,
                inner(index.plain(text.substring(at, end)), at));
    }

    private Optional<Term> typedIndex(boolean raised) {
        if (terms.isEmpty() || !isBase(terms.get(terms.size() - 1), raised)) {
            return Optional.empty();
        }
        char mark = raised ? Marks.RAISED : Marks.LOWERED;
        int close = closingBracket(at + 1);
        if (close > 0) {
            return Optional.of(index(mark, close + 1, inner(at + 2, close)));
        }
        int end = endOf(raised ? TYPED_POWER : TYPED_LOWERED, at + 1);
        return end > at + 1 ? Optional.of(index(mark, end, inner(at + 1, end))) : Optional.empty();
    }

    private boolean isBase(Term term, boolean raised) {
        boolean inName = isAt(term.from() - shift - 1, c -> c == '_');
        return switch (term.kind()) {
            case CLOSE, FUNCTION, INDEX -> true;
            case NUMBER -> raised || !(inName || isAt(term.from() - shift - 1, Character::isLetter));
            case LETTERS -> raised || (!inName && term.text().matches(".|[A-Z][A-Za-z]{1,3}"));
            case WORD, ROOT, FRACTION -> raised;
            default -> false;
        };
    }

    private Optional<Term> typedRoot(int degree) {
        List<Term> index = degree == 2 ? List.of() : spelled(Integer.toString(degree));
        int start = at + (text.startsWith(" ", at + 1) ? 2 : 1);
        int close = closingBracket(start);
        if (close > 0) {
            return Optional.of(take(Kind.ROOT, close + 1, true, index, inner(start + 1, close)));
        }
        int end = endOf(NUMBER, start);
        if (end == start && isAt(start, Character::isLetter) && !isAt(start + 1, c -> Symbols.isCyrillic((char) c))) {
            end++;
        }
        if (end == start) {
            return Optional.empty();
        }
        while (isAt(end, c -> Index.of(c).isPresent())) {
            end++;
        }
        return Optional.of(take(Kind.ROOT, end, true, index, inner(start, end)));
    }

    /** Returns where the bracket that opens at an offset is closed, or -1. */
    private int closingBracket(int offset) {
        int open = 0;
        for (int i = offset;
                i < Math.min(text.length(), offset + REACH) && "({".indexOf(text.charAt(offset)) >= 0;
                i++) {
            open += "({".indexOf(text.charAt(i)) >= 0 ? 1 : ")}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (open == 0) {
                return i > offset + 1 ? i : -1;
            }
        }
        return -1;
    }

    private Term index(char mark, int end, List<Term> content) {
        var term = new Term(Kind.INDEX, shift + at, shift + end, String.valueOf(mark), true, content, List.of());
        at = end;
        return term;
    }

    /** Returns a number that the character at hand stands for. */
    private List<Term> spelled(String digits) {
        return List.of(new Term(Kind.NUMBER, shift + at, shift + at + 1, digits, false, List.of(), List.of()));
    }

    private List<Term> inner(int from, int to) {
        return inner(text.substring(from, to), from);
    }

    private List<Term> inner(String part, int from) {
        return new TermReader(part, shift + from, depth + 1).all();
    }

    private Term take(Kind kind, int end, boolean certain) {
        return take(kind, end, certain, List.of(), List.of());
    }

    private Term take(Kind kind, int end, boolean certain, List<Term> first, List<Term> second) {
        var term = new Term(kind, shift + at, shift + end, text.substring(at, end), certain, first, second);
        at = end;
        return term;
    }

    private boolean isAt(int offset, IntPredicate wanted) {
        return offset >= 0 && offset < text.length() && wanted.test(text.charAt(offset));
    }

    private int endOf(IntPredicate wanted) {
        int end = at + 1;
        while (isAt(end, wanted)) {
            end++;
        }
        return end;
    }

    private int endOf(Pattern pattern, int from) {
        Matcher matcher = matcher(pattern, from);
        return matcher.lookingAt() ? matcher.end() : from;
    }

    private Matcher matcher(Pattern pattern, int from) {
        return pattern.matcher(text).region(from, text.length()).useTransparentBounds(true);
    }
}
