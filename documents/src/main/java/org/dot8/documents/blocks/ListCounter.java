package org.dot8.documents.blocks;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.dot8.manuscript.Block;

/** Numbers the items of one list, level by level, as word processors do. Levels count from 0. */
public final class ListCounter {
    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9:])");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,9}");
    private static final int LONGEST_TEMPLATE = 255;

    /**
     * How one level is labelled.
     *
     * @param template the label, in which {@code %2} stands for the number of the second level, and {@code %:} for the tenth
     * @param restartedBy how many of the top levels start this one again with each of their items
     * @param allArabic whether the label shows the numbers of the levels above in digits, whatever their own way
     */
    public record Level(Numerals numerals, String template, int start, int restartedBy, boolean allArabic) {
        public static final int ALL_ABOVE = Integer.MAX_VALUE;
        public static final Level BULLETS = new Level(new Numerals("", false), Block.Text.BULLET, 1, ALL_ABOVE, false);

        public Level {
            template = template.substring(0, Math.min(template.length(), LONGEST_TEMPLATE));
        }

        public Level startingAt(int first) {
            return new Level(numerals, template, first, restartedBy, allArabic);
        }
    }

    private final Map<Integer, Level> levels;
    private final Map<Integer, Integer> counts;

    public ListCounter(Map<Integer, Level> levels) {
        this(levels, new HashMap<>());
    }

    private ListCounter(Map<Integer, Level> levels, Map<Integer, Integer> counts) {
        this.levels = levels;
        this.counts = counts;
    }

    /** Returns a list that counts along with this one, and has labels of its own. */
    public ListCounter labelled(Map<Integer, Level> others) {
        return new ListCounter(others, counts);
    }

    public void restart(int level, int number) {
        counts.put(level, number - 1);
    }

    public void restart(int level) {
        counts.remove(level);
    }

    /** Returns the label of a level's next item. A level above it that has had no item has used up its first. */
    public String next(int level) {
        counts.put(level, counts.containsKey(level) ? count(level) + 1 : count(level));
        counts.keySet().removeIf(other -> other > level && level < level(other).restartedBy());
        for (int above = 0; above < level; above++) {
            counts.put(above, count(above));
        }
        Level own = level(level);
        return PLACEHOLDER.matcher(own.template()).replaceAll(placeholder -> {
            int shown = placeholder.group(1).charAt(0) - '1';
            Numerals numerals = level(shown).numerals();
            boolean arabic = own.allArabic() && !numerals.one().matches("|0.*");
            return (arabic ? Numerals.ARABIC : numerals).write(count(shown));
        });
    }

    private Level level(int level) {
        return levels.getOrDefault(level, Level.BULLETS);
    }

    private int count(int level) {
        return counts.getOrDefault(level, level(level).start());
    }

    /** Reads a number in markup, which may be missing or nonsense. */
    public static int number(String text, int otherwise) {
        return NUMBER.matcher(text.strip()).matches() ? Integer.parseInt(text.strip()) : otherwise;
    }
}
