package org.dot8.documents.html;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;

/** The files that came in one package with a page. Nothing outside the package is ever opened. */
public interface Site {
    Site NONE = path -> Optional.empty();

    Optional<Reader> open(String path) throws IOException;

    /** Tells whether a page is read in its own turn, with any notes that it holds. */
    default boolean isRead(String path) {
        return true;
    }
}
