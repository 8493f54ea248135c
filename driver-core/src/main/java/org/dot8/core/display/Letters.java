package org.dot8.core.display;

import java.text.Normalizer;
import org.dot8.tables.Translation;

/** The print letters that go with the cells of a {@link Frame}. */
public final class Letters {
    private Letters() {}

    /** Returns a letter for each of some cells of a text. A character of several cells stands under the first. */
    public static String under(String text, Translation translation, int fromCell, int toCell) {
        var letters = new StringBuilder();
        for (int cell = fromCell; cell < toCell; cell++) {
            int from = translation.textOffset(cell);
            if (from == text.length() || (cell > 0 && from == translation.textOffset(cell - 1))) {
                letters.append(' ');
            } else if (translation.textOffset(cell + 1) > from + 1) {
                String marked = text.substring(from, translation.textOffset(cell + 1));
                letters.appendCodePoint(
                        Normalizer.normalize(marked, Normalizer.Form.NFC).codePointAt(0));
            } else {
                letters.appendCodePoint(text.codePointAt(from));
            }
        }
        return letters.toString();
    }
}
