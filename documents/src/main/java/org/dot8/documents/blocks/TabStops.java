package org.dot8.documents.blocks;

import java.util.List;

/**
 * The tab stops of a paragraph. A tab that the print fills with a line is a gap to write in. The widths of words are not
 * known here, so each tab is taken to reach the next stop.
 */
final class TabStops {
    private List<Boolean> ruled = List.of();
    private int passed;

    /** Takes, for each stop from the left, whether a line leads to it. Plain ones after a label only set it off. */
    void set(List<Boolean> stops, boolean labelled) {
        int first = stops.indexOf(true);
        ruled = first < 0 ? List.of() : stops.subList(labelled ? first : 0, stops.size());
        passed = 0;
    }

    void newLine() {
        passed = 0;
    }

    String withGaps(String text) {
        if (passed == ruled.size()) {
            return text;
        }
        var filled = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t' && passed < ruled.size() && ruled.get(passed++)) {
                filled.append(Line.GAP_TO_FILL);
            } else {
                filled.append(c);
            }
        }
        return filled.toString();
    }
}
