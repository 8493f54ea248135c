package org.dot8.adapters.display.report;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.keys.KeyNames;

/** What a driver has made of a display's bytes, in the words of a report. Timing plays no part, so it can be replayed. */
final class Outcomes {
    private final Set<String> chord = new HashSet<>();

    /** A chord is all the keys that were down, once none is. */
    Optional<Line> of(News news) {
        if (news instanceof News.Ready ready) {
            return Optional.of(Line.of(
                    Kind.READY, ready.size().columns() + "x" + ready.size().rows() + " " + ready.model()));
        }
        if (news instanceof News.Keys keys && !keys.held().isEmpty()) {
            chord.addAll(keys.held());
            return Optional.empty();
        }
        boolean finished = news instanceof News.Keys && !chord.isEmpty();
        Line key = Line.of(Kind.KEY, KeyNames.spell(chord));
        chord.clear();
        return finished ? Optional.of(key) : Optional.empty();
    }
}
