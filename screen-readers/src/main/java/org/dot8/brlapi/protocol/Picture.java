package org.dot8.brlapi.protocol;

import org.dot8.core.display.Frame;

/** What the owner of the display shows, in both phases of a blinking cursor. */
public record Picture(Frame withCursor, Frame withoutCursor) {}
