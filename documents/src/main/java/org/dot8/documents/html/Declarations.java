package org.dot8.documents.html;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what stands between the braces of a rule of CSS, and keeps the properties that change what a page says. */
final class Declarations {
    /** Goes before the name of a property whose value is marked as important. */
    static final String IMPORTANT = "!";

    static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'";

    /** What a value says is repeated for every element that it is given to. */
    private static final int LONGEST_VALUE = 1000;

    private static final Set<String> PROPERTIES = Set.of(("display visibility vertical-align position top bottom font"
                    + " font-style font-weight font-family text-decoration list-style-type white-space mso-hide"
                    + " font-size opacity border-top border-bottom content counter-reset counter-increment counter-set")
            .split(" ", -1));
    private static final Map<String, String> SYNONYMS =
            Map.of("text-decoration-line", "text-decoration", "list-style", "list-style-type");
    private static final Pattern DECLARATION = Pattern.compile("(?:" + STRING + "|[^;])++");
    private static final Pattern PRIORITY = Pattern.compile("(?i)!\\s*+important\\s*+$");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:(\\p{XDigit}{1,6})\\s?|(.))");

    private Declarations() {}

    /** Returns the values by their names, each with the prefix before it. Only a value with a string keeps its case. */
    static Map<String, String> read(String block, String prefix) {
        var values = new HashMap<String, String>();
        for (Matcher declaration = DECLARATION.matcher(block); declaration.find(); ) {
            String[] sides = declaration.group().split(":", 2);
            String given = sides[0].strip().toLowerCase(Locale.ROOT);
            String name = SYNONYMS.getOrDefault(given, given);
            if (sides.length > 1 && PROPERTIES.contains(name) && sides[1].length() <= LONGEST_VALUE) {
                Matcher priority = PRIORITY.matcher(sides[1]);
                boolean important = priority.find();
                String value = priority.replaceFirst("").strip();
                boolean isText = name.equals("content") || (name.equals("list-style-type") && isString(value));
                values.put(
                        (important ? IMPORTANT : "") + prefix + name, isText ? value : value.toLowerCase(Locale.ROOT));
            }
        }
        return values;
    }

    static boolean isString(String value) {
        return value.matches(STRING);
    }

    /** Returns the text of a string that stands in its quotes. */
    static String textOf(String string) {
        return ESCAPE.matcher(string.substring(1, string.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null ? escape.group(2) : character(Integer.parseInt(escape.group(1), 16))));
    }

    private static String character(int code) {
        boolean valid = code > 0 && Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
        return valid ? Character.toString(code) : "\uFFFD";
    }
}
