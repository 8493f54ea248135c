package org.dot8.documents.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** The simple rules of CSS that change what a printed page says, and the cascade among them. */
final class StyleSheets {
    private static final Messages MESSAGES = Messages.of(StyleSheets.class);
    private static final long MOST_TRIALS = 50_000_000;
    private static final int LONGEST_SELECTOR = 200;
    private static final Pattern PSEUDO = Pattern.compile(":(?!not\\(|(first|last|only|nth)-(child|of-type))");
    private static final Pattern SUBJECT = Pattern.compile("[.#]?[\\p{L}_][\\p{L}\\w-]*");
    private static final Pattern PART = Pattern.compile("\\[[^\\]]*]|:not|[.#:]?[\\p{L}_][\\p{L}\\w-]*");
    private static final Pattern IMPORT = Pattern.compile("(?i)@import\\s*(?:url\\()?\\s*[\"']?([^\"')\\s]+)");
    private static final Pattern GENERATED = Pattern.compile("(?i)::?(before|after|marker)\\s*+$");

    interface Imports {
        void add(String link) throws IOException;
    }

    private record Rule(Evaluator selector, int specificity, int order, Map<String, String> declarations) {}

    /** Rules by a tag, class or id that an element must have; the others lie under an empty string. */
    private final Map<String, List<Rule>> rules = new HashMap<>();

    private int count;
    private long trials;
    private boolean generateText;

    /** Conditions on the size of a screen mean nothing here. */
    static boolean isForPrint(String media) {
        return media.isBlank() || media.toLowerCase(Locale.ROOT).matches("(?s)(.*,)?\\s*(only )?(all|print)\\s*(,.*)?");
    }

    void add(String sheet, Imports imports) throws IOException {
        String css = sheet.replaceAll("(?s)/\\*.*?(\\*/|$)|<!--|-->", " ");
        int from = 0;
        for (int at = 0; at < css.length(); at++) {
            char c = css.charAt(at);
            if (c != '{' && c != '}' && c != ';') {
                continue;
            }
            String head = css.substring(from, at).strip();
            Matcher imported = IMPORT.matcher(head);
            if (c == ';' && imported.lookingAt()) {
                imports.add(imported.group(1));
            } else if (c == '{' && !(head.startsWith("@media") && isForPrint(head.substring("@media".length())))) {
                int end = endOfBlock(css, at);
                addRules(head, head.startsWith("@") ? "" : css.substring(at + 1, end));
                at = end;
            }
            from = at + 1;
        }
    }

    boolean generateText() {
        return generateText;
    }

    /**
     * Returns the values that an element gets for itself, without those that it inherits. Those of its generated parts
     * have names such as {@code before.content}.
     */
    Map<String, String> of(Element element) throws Dot8Exception {
        if (rules.isEmpty() && !element.hasAttr("style")) {
            return Map.of();
        }
        var candidates = new ArrayList<Rule>();
        for (String key : List.of("", element.normalName(), "#" + element.id())) {
            candidates.addAll(rules.getOrDefault(key.toLowerCase(Locale.ROOT), List.of()));
        }
        element.classNames()
                .forEach(name -> candidates.addAll(rules.getOrDefault("." + name.toLowerCase(Locale.ROOT), List.of())));
        trials += candidates.size();
        if (trials > MOST_TRIALS) {
            throw MESSAGES.failure("styles.complex");
        }
        candidates.removeIf(rule -> !element.is(rule.selector()));
        if (candidates.isEmpty() && !element.hasAttr("style")) {
            return Map.of();
        }
        candidates.sort(Comparator.comparingInt(Rule::specificity).thenComparingInt(Rule::order));
        var values = new HashMap<String, String>();
        candidates.forEach(rule -> values.putAll(rule.declarations()));
        values.putAll(Declarations.read(element.attr("style"), ""));
        for (String name : List.copyOf(values.keySet())) {
            if (name.startsWith(Declarations.IMPORTANT)) {
                values.put(name.substring(1), values.get(name));
            }
        }
        return values;
    }

    private void addRules(String selectors, String block) {
        var byPart = new HashMap<String, Map<String, String>>();
        for (String whole : selectors.split(",", -1)) {
            Matcher generated = GENERATED.matcher(whole);
            String part = generated.find() ? generated.group(1).toLowerCase(Locale.ROOT) + "." : "";
            Map<String, String> declarations = byPart.computeIfAbsent(part, prefix -> Declarations.read(block, prefix));
            String given = generated.replaceFirst("");
            if (declarations.isEmpty()
                    || given.length() > LONGEST_SELECTOR
                    || PSEUDO.matcher(given.replaceAll("\\[.*?]", "")).find()) {
                continue;
            }
            generateText |=
                    !part.isEmpty() && declarations.keySet().stream().anyMatch(name -> name.endsWith("content"));
            // In "ol > ::before" the element is any at all.
            given += !part.isEmpty() && given.matches("(?s)(.*[\\s>+~])?") ? "*" : "";
            // To jsoup, ~= starts a regular expression.
            String selector = given.strip().replace("~=", "*=").replaceAll("(\\[\\w+)(\\||\\\\:)(?!=)", "$1:");
            try {
                var rule = new Rule(Selector.evaluatorOf(selector), specificity(selector), count++, declarations);
                rules.computeIfAbsent(key(selector), unused -> new ArrayList<>())
                        .add(rule);
            } catch (Selector.SelectorParseException | IllegalArgumentException ignored) {
                // A browser, too, passes over a rule that it does not understand.
            }
        }
    }

    private static String key(String selector) {
        String subject =
                selector.replaceAll("\\[.*?]|:[\\w-]+(\\(.*?\\))?", "*").replaceAll("(?s).*[\\s>+~]", "");
        return SUBJECT.matcher(subject)
                .results()
                .reduce((first, next) -> next)
                .map(last -> last.group().toLowerCase(Locale.ROOT))
                .orElse("");
    }

    private static int specificity(String selector) {
        return PART.matcher(selector)
                .results()
                .filter(part -> !part.group().equals(":not"))
                .mapToInt(part -> switch (part.group().charAt(0)) {
                    case '#' -> 10_000;
                    case '.', '[', ':' -> 100;
                    default -> 1;
                })
                .sum();
    }

    private static int endOfBlock(String css, int start) {
        int at = start;
        for (int open = 0; at < css.length(); at++) {
            open += css.charAt(at) == '{' ? 1 : css.charAt(at) == '}' ? -1 : 0;
            if (open == 0) {
                break;
            }
        }
        return at;
    }
}
