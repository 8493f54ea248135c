package org.dot8.notation;

import java.util.Optional;
import java.util.regex.Pattern;

/** Raised and lowered text in the eight-dot code: a mark, and then the plain characters. */
public enum Index {
    RAISED('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵃᵇᶜᵈᵏᵐᵖᵗˣʸ", "0123456789+-=()inabcdkmptxy"),
    LOWERED('_', "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", "0123456789+-=()aeoxhklmnpstij");

    private static final Pattern ENDS_BY_ITSELF = Pattern.compile("[-+−–]?[0-9]+|\\p{L}");

    private final char mark;
    private final String characters;
    private final String plain;

    Index(char mark, String characters, String plain) {
        this.mark = mark;
        this.characters = characters;
        this.plain = plain;
    }

    /** Returns the kind of index that Unicode has made of a character, if it has. */
    public static Optional<Index> of(int codePoint) {
        if (RAISED.characters.indexOf(codePoint) >= 0) {
            return Optional.of(RAISED);
        }
        return LOWERED.characters.indexOf(codePoint) >= 0 ? Optional.of(LOWERED) : Optional.empty();
    }

    public char mark() {
        return mark;
    }

    /** Returns Unicode's characters of this kind. */
    public String characters() {
        return characters;
    }

    /** Returns some of {@link #characters} as ordinary text. */
    public String plain(CharSequence run) {
        var text = new StringBuilder();
        run.chars().forEach(character -> text.append(plain.charAt(characters.indexOf(character))));
        return text.toString();
    }

    /** Writes ordinary text as an index, with brackets unless the reader can tell where it ends. */
    public String linear(String text, boolean digitFollows) {
        return !digitFollows && ENDS_BY_ITSELF.matcher(text).matches() ? mark + text : mark + "(" + text + ")";
    }
}
