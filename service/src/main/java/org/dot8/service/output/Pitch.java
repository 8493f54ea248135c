package org.dot8.service.output;

/** The distances from one cell to the next and from one line to the next. */
public record Pitch(double cellMm, double lineMm) {}
