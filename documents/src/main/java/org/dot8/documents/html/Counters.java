package org.dot8.documents.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The counters of CSS 2.1, section 12.4. One that is reset lives to the end of the parent of what reset it. */
final class Counters {
    private static final Pattern CHANGE = Pattern.compile("([\\p{L}_][\\p{L}\\w-]*+)\\s*+([-+]?\\d{1,9})?");

    private record Counter(Element scope, int value) {}

    private final Map<String, List<Counter>> outermostFirst = new HashMap<>();

    /** Obeys the style of something that lies directly in {@code parent}. Returns how many changes that took. */
    int apply(Map<String, String> css, Element parent) {
        return changes(css.getOrDefault("counter-reset", ""), 0, (name, value) -> reset(name, parent, value))
                + changes(
                        css.getOrDefault("counter-increment", ""),
                        1,
                        (name, by) -> set(name, parent, value(name, parent) + by))
                + changes(css.getOrDefault("counter-set", ""), 0, (name, value) -> set(name, parent, value));
    }

    void reset(String name, Element parent, int value) {
        List<Counter> nested = alive(name, parent);
        nested.removeIf(counter -> counter.scope().equals(parent));
        nested.add(new Counter(parent, value));
    }

    int value(String name, Element parent) {
        List<Integer> values = values(name, parent);
        return values.get(values.size() - 1);
    }

    /** Returns the values of all the nested counters of a name, from the outermost on. */
    List<Integer> values(String name, Element parent) {
        List<Counter> nested = alive(name, parent);
        return nested.isEmpty()
                ? List.of(0)
                : nested.stream().map(Counter::value).toList();
    }

    private void set(String name, Element parent, int value) {
        List<Counter> nested = alive(name, parent);
        Element scope =
                nested.isEmpty() ? parent : nested.remove(nested.size() - 1).scope();
        nested.add(new Counter(scope, value));
    }

    private List<Counter> alive(String name, Element parent) {
        List<Counter> nested = outermostFirst.computeIfAbsent(name, unused -> new ArrayList<>());
        while (!nested.isEmpty() && !holds(nested.get(nested.size() - 1).scope(), parent)) {
            nested.remove(nested.size() - 1);
        }
        return nested;
    }

    private static boolean holds(Element outer, Element inner) {
        for (Element each = inner; each != null; each = each.parent()) {
            if (each.equals(outer)) {
                return true;
            }
        }
        return false;
    }

    private static int changes(String declaration, int usual, ObjIntConsumer<String> change) {
        int count = 0;
        for (Matcher next = CHANGE.matcher(declaration); next.find(); count++) {
            change.accept(next.group(1), next.group(2) == null ? usual : Integer.parseInt(next.group(2)));
        }
        return count;
    }
}
