package org.dot8.louis;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.dot8.wording.Sums;
import org.jspecify.annotations.Nullable;

/**
 * Translates through a liblouis table. For Russian literary Braille and the languages that build on it, dot8 writes the
 * sums itself and adds the rules that the table lacks. liblouis is not thread-safe, so neither is this.
 */
public final class LouisCode implements BrailleCode {
    /** The tables that are {@code ru-litbrl.ctb} with more letters, and those letters. */
    private static final Map<String, String> RUSSIAN_FAMILY = Map.of(
            "ru-litbrl.ctb", "",
            "uk.utb", "єіїґ",
            "bel.utb", "іў",
            "kk.utb", "әғқңөұүһі",
            "ba.utb", "әғҙҡңөҫүһ",
            "tt.utb", "әҗңөүһ",
            "sah.utb", "ҕҥөһү");

    private final String name;
    private final LouisTable table;
    private final Function<String, Translation> forward;
    private final @Nullable String ownLetters;
    private @Nullable LiteraryTyping typing;

    /** {@code name} is the user's word for the liblouis table. */
    public LouisCode(String name, String tableName) throws IOException {
        this.name = name;
        table = new LouisTable(tableName);
        ownLetters = RUSSIAN_FAMILY.get(tableName);
        forward = ownLetters == null ? table::translate : russian(table, ownLetters);
    }

    private static Function<String, Translation> russian(LouisTable table, String ownLetters) {
        var spelling = new Spelling(table, ownLetters);
        var outline = new Outline(table, ownLetters);
        return text -> spelling.substitute(text)
                .translate(known -> Sums.inSixDots(known)
                        .translate(prose -> spelling.correct(prose).translate(outline::translate)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean eightDot() {
        return table.eightDot();
    }

    @Override
    public Translation translate(CharSequence text) {
        return forward.apply(text.toString());
    }

    @Override
    public String translateBack(Cells cells) {
        if (ownLetters == null) {
            return table.translateBack(cells);
        }
        typing = typing == null ? new LiteraryTyping(forward, ownLetters) : typing;
        return typing.read(cells);
    }
}
