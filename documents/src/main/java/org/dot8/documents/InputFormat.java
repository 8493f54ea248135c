package org.dot8.documents;

/** The values of {@code --format}. */
public enum InputFormat {
    TEXT,
    MARKDOWN,
    DOCX,
    DOC,
    ODT,
    RTF,
    HTML,
    MHTML,
    FB2,
    EPUB,
    PDF,
    BRF,
    PEF,
    UNICODE
}
