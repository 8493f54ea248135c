package org.dot8.documents.blocks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dot8.manuscript.Span.Emphasis;

/**
 * What matters of how a run of text is printed.
 *
 * @param outerShifts the indices that an index lies in, the outermost first
 */
public record Look(Set<Trait> traits, List<Trait> outerShifts) {
    public static final Look PLAIN = new Look(Set.of(), List.of());

    /** Only tags that were never closed go deeper. */
    private static final int DEEPEST_INDEX = 4;

    public enum Trait {
        ITALIC,
        BOLD,
        UNDERLINE,
        RAISED,
        LOWERED,
        /** Under a bar, which after a root sign says where the root ends. It holds its text as an index does. */
        OVERLINE,
        HIDDEN,
        STRUCK,
        /** In the font Symbol, whose codes are not those of its signs. */
        SYMBOL,
        /** In Wingdings or the like. */
        DINGBATS
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isShown() {
        return !has(Trait.HIDDEN) && !has(Trait.STRUCK);
    }

    public Look with(Trait trait, boolean on) {
        return has(trait) == on ? this : with(Map.of(trait, on));
    }

    /** Applies a style, which turns some traits on, some off, and leaves the rest. */
    public Look with(Map<Trait, Boolean> style) {
        if (style.isEmpty()) {
            return this;
        }
        Set<Trait> changed = EnumSet.noneOf(Trait.class);
        changed.addAll(traits);
        changed.removeAll(style.keySet());
        style.keySet().stream().filter(style::get).forEach(changed::add);
        return new Look(changed, outerShifts);
    }

    /** Raises or lowers text against what is around it, which may be an index itself, or draws a bar over it. */
    public Look shifted(Trait shift) {
        List<Trait> outer = outerShifts.size() < DEEPEST_INDEX ? shifts() : outerShifts;
        return new Look(traits, outer).with(position(0)).with(shift, true);
    }

    /** Returns the style of text above the line, on it or below it, by the sign of its height. */
    public static Map<Trait, Boolean> position(double height) {
        return Map.of(Trait.RAISED, height > 0, Trait.LOWERED, height < 0);
    }

    List<Trait> shifts() {
        if (!has(Trait.RAISED) && !has(Trait.LOWERED) && !has(Trait.OVERLINE)) {
            return outerShifts;
        }
        var shifts = new ArrayList<>(outerShifts);
        if (has(Trait.OVERLINE) && !shifts.contains(Trait.OVERLINE)) {
            shifts.add(Trait.OVERLINE);
        }
        if (has(Trait.RAISED) || has(Trait.LOWERED)) {
            shifts.add(has(Trait.RAISED) ? Trait.RAISED : Trait.LOWERED);
        }
        return shifts;
    }

    Set<Emphasis> emphasis() {
        if (traits.isEmpty()) {
            return Set.of();
        }
        Set<Emphasis> emphasis = EnumSet.noneOf(Emphasis.class);
        for (Trait trait : traits) {
            switch (trait) {
                case ITALIC -> emphasis.add(Emphasis.ITALIC);
                case BOLD -> emphasis.add(Emphasis.BOLD);
                case UNDERLINE -> emphasis.add(Emphasis.UNDERLINE);
                default -> {}
            }
        }
        return Set.copyOf(emphasis);
    }
}
