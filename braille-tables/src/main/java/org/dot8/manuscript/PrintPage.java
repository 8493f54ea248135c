package org.dot8.manuscript;

/** The place where a page of the print edition starts: between two blocks, or among the spans of one. */
public record PrintPage(String number) implements Block, Span {}
