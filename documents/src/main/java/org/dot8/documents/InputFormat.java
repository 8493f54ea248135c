package org.dot8.documents;

/** The values of {@code --format}. */
public enum InputFormat {
    TEXT,
    DOCX,
    ODT,
    RTF,
    HTML,
    FB2,
    EPUB,
    PDF,
    BRF,
    PEF,
    UNICODE
}
