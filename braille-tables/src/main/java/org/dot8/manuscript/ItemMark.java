package org.dot8.manuscript;

import java.util.regex.Pattern;

/** What starts an item of a list in plain text. */
public final class ItemMark {
    private static final Pattern ITEM_MARK =
            Pattern.compile("[-–—•*◦▪]|--|\\d{1,3}(\\.\\d{1,3}){0,5}[.)]|[IVXLC]{1,7}[.)]|\\(?(\\p{L}|\\d{1,3})\\)");

    private ItemMark() {}

    /** A bullet, a dialogue dash, or a number such as {@code 2.1.} or {@code б)}. */
    public static boolean is(String word) {
        return ITEM_MARK.matcher(word).matches();
    }
}
