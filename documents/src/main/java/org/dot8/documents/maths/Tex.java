package org.dot8.documents.maths;

import static org.dot8.manuscript.Formula.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Row;

/** Reads the part of TeX that school mathematics needs, as web pages and Markdown carry it. */
public final class Tex {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\(?:begin|end)\\{[a-z]+\\*?}|\\\\[A-Za-z]+|\\\\?.");
    private static final Map<String, String> SIGNS = pairs("""
            alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω
            Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω
            cdot ⋅ times × div ÷ pm ± mp ∓ ast * le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt >
            approx ≈ equiv ≡ sim ∼ infty ∞ circ ∘ degree ° prime ′ angle ∠ triangle △ perp ⊥ parallel ∥
            in ∈ notin ∉ subset ⊂ cup ∪ cap ∩ emptyset ∅ varnothing ∅ forall ∀ exists ∃ to → rightarrow →
            leftarrow ← Rightarrow ⇒ Leftrightarrow ⇔ sum ∑ prod ∏ int ∫ partial ∂ ldots … dots … cdots …
            langle ⟨ rangle ⟩ lbrace { rbrace } lbrack [ rbrack ] vert | lvert | rvert | mid | colon : square □ Box □
            { { } } % % $ $ # # & & _ _ | ‖""");
    private static final Set<String> BLANKS = Set.of("\\,", "\\;", "\\:", "\\ ", "~", "\\quad", "\\qquad");
    private static final Set<String> IGNORED =
            Set.of("\\!", "\\displaystyle", "\\textstyle", "\\limits", "\\big", "\\Big", "\\bigl", "\\bigr");
    private static final Set<String> ENDS = Set.of("", "}", "&", "\\\\");

    /** The formula has something that this reader does not know. */
    private static final class Unknown extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private final String source;
    private final Matcher tokens;
    private int at;
    private int depth;

    private Tex(String source) {
        this.source = source;
        tokens = TOKEN.matcher(source);
    }

    /** Returns nothing unless all of the formula is understood. */
    public static Optional<Formula> read(String source) {
        var tex = new Tex(source);
        try {
            return Optional.of(tex.lines(""));
        } catch (Unknown e) {
            return Optional.empty();
        }
    }

    private Formula lines(String end) throws Unknown {
        var rows = new ArrayList<List<Formula>>();
        String after;
        do {
            var cells = new ArrayList<Formula>();
            do {
                cells.add(sequence(end));
                after = next();
            } while (after.equals("&"));
            rows.add(cells);
        } while (after.equals("\\\\"));
        require(after.equals(end));
        return Formulas.array(rows);
    }

    private Formula sequence(String end) throws Unknown {
        var parts = new ArrayList<Formula>();
        while (!ENDS.contains(peek()) && !peek().equals(end)) {
            int from = at;
            while (at < source.length() && Character.isLetter(source.charAt(at))) {
                at++;
            }
            parts.add(at > from ? Formulas.text(source.substring(from, at)) : atom());
        }
        return new Row(parts);
    }

    private Formula atom() throws Unknown {
        require(++depth < Limits.NESTING / 4);
        Formula atom = atom(next());
        depth--;
        return atom;
    }

    private Formula atom(String token) throws Unknown {
        require(!ENDS.contains(token));
        return switch (token) {
            case "{" -> group("}");
            case "^" -> Formulas.raised(atom());
            case "_" -> Formulas.lowered(atom());
            case "\\frac", "\\dfrac", "\\tfrac", "\\cfrac" -> new Formula.Fraction(atom(), atom());
            case "\\sqrt" -> {
                Formula index = skip("[") ? group("]") : NONE;
                yield new Formula.Root(atom(), index);
            }
            case "\\left", "\\right" -> skip(".") ? NONE : atom();
            case "\\text", "\\textrm", "\\textit", "\\textbf", "\\mbox" -> Formulas.words(verbatim());
            case "\\operatorname" -> new Formula.Function(verbatim());
            case "\\mathrm", "\\mathit", "\\mathbf", "\\boldsymbol" -> atom();
            case "\\boxed" -> Formulas.framed(atom());
            case "\\phantom" -> {
                atom();
                yield NONE;
            }
            case "\\vec", "\\overrightarrow" -> Formulas.over(atom(), "→");
            case "\\bar", "\\overline" -> Formulas.over(atom(), "¯");
            case "\\begin{cases}" -> new Formula.Fenced("{", lines("\\end{cases}"), "");
            case "\\begin{aligned}" -> lines("\\end{aligned}");
            default -> symbol(token);
        };
    }

    private static Formula symbol(String token) throws Unknown {
        if (BLANKS.contains(token) || IGNORED.contains(token)) {
            return BLANKS.contains(token) ? Formulas.BLANK : NONE;
        }
        if (!token.startsWith("\\")) {
            return Formulas.text(token);
        }
        String name = token.substring(1);
        require(SIGNS.containsKey(name) || Formulas.FUNCTION.matcher(name).matches());
        return Formulas.text(SIGNS.getOrDefault(name, name));
    }

    private Formula group(String end) throws Unknown {
        Formula content = sequence(end);
        require(skip(end));
        // An empty group takes the indices that stand to the left of what follows.
        return content.equals(NONE) ? Formulas.BLANK : content;
    }

    private String verbatim() throws Unknown {
        require(skip("{"));
        int end = source.indexOf('}', at);
        require(end >= 0);
        String text = source.substring(at, end);
        require(!text.contains("\\") && !text.contains("{") && !text.contains("$"));
        at = end + 1;
        return text;
    }

    private boolean skip(String token) {
        boolean found = peek().equals(token);
        at += found ? token.length() : 0;
        return found;
    }

    private String next() {
        String token = peek();
        at += token.length();
        return token;
    }

    /** Blanks mean nothing in TeX's formulas, but one after a comma tells a list from a decimal fraction. */
    private String peek() {
        boolean afterComma = at > 0 && source.charAt(at - 1) == ',' && source.startsWith(" ", at);
        while (!afterComma && at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
        return tokens.region(at, source.length()).lookingAt() ? tokens.group() : "";
    }

    private static void require(boolean condition) throws Unknown {
        if (!condition) {
            throw new Unknown();
        }
    }

    private static Map<String, String> pairs(String text) {
        String[] words = text.split("\\s+", -1);
        var pairs = new HashMap<String, String>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }
}
