package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * One Braille book of a set.
 *
 * @param front the title page and the contents, on whole sheets
 * @param firstNumber the number of the text's first page, which is the front of a sheet
 */
public record Volume(List<ProofPage> front, int firstNumber, List<ProofPage> text) {
    public List<ProofPage> pages() {
        var pages = new ArrayList<>(front);
        pages.addAll(text);
        return pages;
    }
}
