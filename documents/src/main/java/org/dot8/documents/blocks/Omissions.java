package org.dot8.documents.blocks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import org.dot8.messages.Messages;

/** Counts what a document holds that cannot be embossed, and names it for the page in the document's language. */
public final class Omissions {
    private static final Messages MESSAGES = Messages.of(Omissions.class);
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru");
    private static final int MOST_NAMES = 10;

    public enum What {
        PICTURE,
        FORMULA,
        OBJECT,
        SCAN,
        COMMENT,
        GLYPH,
        STRUCK,
        NOTE,
        HEAD,
        TEX,
        ROW,
        GUESSED
    }

    private final Map<What, Integer> counts = new EnumMap<>(What.class);
    private final Set<String> constructs = new LinkedHashSet<>();
    private boolean cyrillic;
    private boolean otherLetters;

    public void add(What what) {
        counts.merge(what, 1, Integer::sum);
    }

    public int count(What what) {
        return counts.getOrDefault(what, 0);
    }

    public List<String> sentences() {
        var sentences = new ArrayList<String>();
        counts.forEach((what, count) -> sentences.add(MESSAGES.get("omitted." + key(what), count)));
        if (!constructs.isEmpty()) {
            sentences.add(MESSAGES.get("omitted.constructs", String.join(", ", constructs)));
        }
        return sentences;
    }

    /** Learns the document's language. */
    void see(String text) {
        for (int i = 0; !cyrillic && i < text.length(); i++) {
            cyrillic = text.charAt(i) >> 8 == 0x04;
            otherLetters |= Character.isLetter(text.charAt(i));
        }
    }

    String word(What what) {
        return pageWords().getString("mark." + key(what));
    }

    /** Notes a construct that a formula's tree cannot hold. One that has no name of ours keeps that of its markup. */
    String uncovered(String construct) {
        String key = "construct." + construct;
        boolean known = MESSAGES.bundle().containsKey(key);
        if (constructs.size() < MOST_NAMES) {
            constructs.add(known ? MESSAGES.get(key) : construct);
        }
        return known ? pageWords().getString(key) : construct;
    }

    private ResourceBundle pageWords() {
        return ResourceBundle.getBundle(
                Omissions.class.getPackageName() + ".messages", cyrillic || !otherLetters ? RUSSIAN : Locale.ROOT);
    }

    private static String key(What what) {
        return what.name().toLowerCase(Locale.ROOT);
    }
}
