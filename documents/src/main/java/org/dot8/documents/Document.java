package org.dot8.documents;

import org.dot8.manuscript.Manuscript;
import org.dot8.pages.ReadyBraille;

/** What one input holds: text that is still to be translated and laid out, or finished pages. */
public sealed interface Document {
    String name();

    record Text(String name, Manuscript manuscript) implements Document {}

    record Ready(String name, ReadyBraille braille) implements Document {}
}
