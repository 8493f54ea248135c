package org.dot8.service.print.read;

import org.dot8.core.layout.Manuscript;

/** What one input holds: text that is still to be translated and laid out, or finished pages. */
public sealed interface Document {
    String name();

    record Text(String name, Manuscript manuscript) implements Document {}

    record Ready(String name, ReadyBraille braille) implements Document {}
}
