package org.dot8.documents.pdf;

/** One line of a PDF page. Lengths are in points, and {@code y} grows down the page. */
record PdfLine(String text, int page, float left, float right, float y, float size) {}
