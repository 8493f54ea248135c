package org.dot8.manuscript;

import java.util.List;

/** Mathematics as the print shows it, whichever notation the document used. */
public sealed interface Formula {
    /** Stands for a part that is absent, such as the index of a square root. */
    Formula NONE = new Row(List.of());

    /** Parts side by side. A reader's row holds no row, and never a single part. */
    record Row(List<Formula> parts) implements Formula {}

    /** Digits, with the print's decimal comma or point. */
    record Numeral(String digits) implements Formula {}

    /** One Latin, Greek or Russian letter. */
    record Letter(String letter) implements Formula {}

    /** The name of a function, such as {@code sin} or {@code lg}. Its argument follows it in the row. */
    record Function(String name) implements Formula {}

    /** An operation, a relation, punctuation, a bracket without a partner or another symbol. Minus is U+2212. */
    record Sign(String sign) implements Formula {}

    /** Words or a unit, with the blanks that the print has around them. */
    record Words(String text) implements Formula {}

    /** A part in brackets or bars. A side without one, as in a system of equations, has an empty string. */
    record Fenced(String open, Formula content, String close) implements Formula {}

    record Fraction(Formula numerator, Formula denominator) implements Formula {}

    record Root(Formula radicand, Formula index) implements Formula {}

    /** Indices to the right of a base. Those to the left of one come before it, on a base that is {@link #NONE}. */
    record Scripts(Formula base, Formula lower, Formula upper) implements Formula {}

    /** Parts straight below and above a base: limits, or a sign such as the arrow → or the bar ¯. */
    record Stacked(Formula base, Formula below, Formula above) implements Formula {}

    /** Formulas one under another, as in a system of equations. */
    record Lines(List<Formula> lines) implements Formula {}

    /**
     * A construct that this tree cannot hold. The reader has reported it.
     *
     * @param name what it is, in words for the page, such as «матрица»
     */
    record Uncovered(String name) implements Formula {}
}
