package org.dot8.service.print.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dot8.messages.Messages;

/** Counts what a document holds that cannot be embossed. */
final class Omissions {
    private static final Messages MESSAGES = Messages.of(Omissions.class);

    enum What {
        PICTURE,
        FORMULA,
        OBJECT,
        COMMENT,
        SCAN,
        GLYPH
    }

    private final Map<What, Integer> counts = new EnumMap<>(What.class);

    void add(What what) {
        counts.merge(what, 1, Integer::sum);
    }

    int count(What what) {
        return counts.getOrDefault(what, 0);
    }

    List<String> sentences() {
        return counts.keySet().stream()
                .map(what -> MESSAGES.get("omitted." + what.name().toLowerCase(Locale.ROOT), count(what)))
                .toList();
    }
}
