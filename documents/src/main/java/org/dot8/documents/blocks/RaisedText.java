package org.dot8.documents.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.maths.Formulas;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Span;
import org.dot8.messages.Dot8Exception;

/** Finds the raised text that is no power: the marks of notes that were typed by hand, numerators and degrees. */
final class RaisedText {
    private static final Pattern MARK = Pattern.compile("\\[(\\d{1,4})]|(\\d{1,3})\\)|(\\d{1,3}|\\*{1,4})");
    private static final Pattern AFTER_PUNCTUATION = Pattern.compile("[,.;:!?…»”“\"]$");
    private static final Pattern AFTER_SHORT_UNIT = Pattern.compile("(?<!\\p{L})\\p{L}{1,3}\\.$");
    private static final Pattern AFTER_WORD = Pattern.compile("\\p{IsCyrillic}{3}$|\\p{Ll}{5}$");
    private static final Pattern AFTER_BASE = Pattern.compile("[\\p{L})\\]]$");
    private static final Pattern AFTER_NUMBER = Pattern.compile("\\d\\h?$");
    private static final Pattern SCALE = Pattern.compile("\\h?[CС](?![\\p{L}\\d])");
    private static final int LOOK_BACK = 8;

    private int lastMark;

    List<Span> interpret(List<Span> given) throws Dot8Exception {
        if (given.size() < 2) {
            return given;
        }
        var spans = new ArrayList<>(given);
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i) instanceof Span.Raised raised
                    && !findFraction(spans, i, raised)
                    && !findDegree(spans, i, raised)) {
                findMark(spans, i, Spans.plain(raised.spans()));
            }
            if (spans.get(i) instanceof Span.NoteMark && before(spans, i).endsWith("[")) {
                dropBrackets(spans, i);
            }
        }
        return Spans.compact(spans);
    }

    private static boolean findFraction(List<Span> spans, int at, Span.Raised numerator) throws Dot8Exception {
        if (at + 2 >= spans.size()
                || !(spans.get(at + 2) instanceof Span.Lowered denominator)
                || !Spans.textAt(spans, at + 1).strip().matches("[/⁄∕]")
                || AFTER_BASE.matcher(before(spans, at)).find()) {
            return false;
        }
        var fraction = new Formula.Fraction(Formulas.of(numerator.spans()), Formulas.of(denominator.spans()));
        spans.set(at, new Span.Maths(Formulas.tidy(fraction, name -> name)));
        spans.set(at + 1, new Span.Text(""));
        spans.set(at + 2, new Span.Text(""));
        return true;
    }

    /** Keyboards have no degree sign, so people raise the letter o. A raised zero is one only before a scale's letter. */
    private static boolean findDegree(List<Span> spans, int at, Span.Raised raised) {
        String sign = Spans.plain(raised.spans());
        boolean degree = sign.matches("[oOоО]")
                || (sign.equals("0")
                        && SCALE.matcher(Spans.textAt(spans, at + 1)).lookingAt());
        if (!degree || !AFTER_NUMBER.matcher(before(spans, at)).find()) {
            return false;
        }
        spans.set(at, new Span.Text("°"));
        return true;
    }

    /** After a word only the next number in turn is a mark, since a word may be squared too. */
    private void findMark(List<Span> spans, int at, String raised) {
        Matcher matcher = MARK.matcher(raised);
        if (!matcher.matches()) {
            return;
        }
        String mark = raised.replaceAll("[\\[\\])]", "");
        String before = before(spans, at);
        boolean inTurn = mark.equals(Integer.toString(lastMark + 1)) || mark.equals("1");
        boolean unit = mark.matches("[23]") && AFTER_SHORT_UNIT.matcher(before).find();
        if (matcher.group(1) != null
                || (AFTER_PUNCTUATION.matcher(before).find() && !unit)
                || (AFTER_WORD.matcher(before).find() && (inTurn || !mark.equals(raised) || mark.startsWith("*")))) {
            spans.set(at, new Span.NoteMark(mark));
            lastMark = ListCounter.number(mark, lastMark);
        }
    }

    private static void dropBrackets(List<Span> spans, int at) {
        if (Spans.textAt(spans, at + 1).startsWith("]")) {
            Spans.edit(spans, at - 1, "\\[$", "");
            Spans.edit(spans, at + 1, "^]", "");
        }
    }

    private static String before(List<Span> spans, int at) {
        String text = Spans.textAt(spans, at - 1);
        return text.substring(Math.max(0, text.length() - LOOK_BACK));
    }
}
