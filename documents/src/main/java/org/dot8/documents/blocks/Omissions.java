package org.dot8.documents.blocks;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dot8.messages.Messages;

/** Counts what a document holds that cannot be embossed. */
public final class Omissions {
    private static final Messages MESSAGES = Messages.of(Omissions.class);

    public enum What {
        PICTURE,
        FORMULA,
        OBJECT,
        COMMENT,
        SCAN,
        GLYPH
    }

    private final Map<What, Integer> counts = new EnumMap<>(What.class);

    public void add(What what) {
        counts.merge(what, 1, Integer::sum);
    }

    public int count(What what) {
        return counts.getOrDefault(what, 0);
    }

    public List<String> sentences() {
        return counts.keySet().stream()
                .map(what -> MESSAGES.get("omitted." + what.name().toLowerCase(Locale.ROOT), count(what)))
                .toList();
    }
}
