package org.dot8.messages;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. Internal to dot8. */
public final class Spelling {
    private static final Messages MESSAGES = Messages.of(Spelling.class);
    private static final int MOST_SLIPS = 2;

    private Spelling() {}

    /** Returns a sentence about an unknown name, followed by the nearest known one if any is near. */
    public static String withHint(String sentence, String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> sentence + " " + MESSAGES.get("spelling.nearest", name))
                .orElse(sentence);
    }

    static Optional<String> nearest(String typed, Collection<String> known) {
        String word = plain(typed);
        // Two slips would turn any short word into any other.
        int allowed = Math.min(MOST_SLIPS, (word.length() + 1) / 3);
        return known.stream()
                .filter(name -> !name.equals(typed) && Math.abs(plain(name).length() - word.length()) <= allowed)
                .filter(name -> slips(word, plain(name)) <= allowed)
                .min(Comparator.comparingInt((String name) -> slips(word, plain(name)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
    }

    /** Counts the letters that are added, left out, replaced, or swapped with their neighbour. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
