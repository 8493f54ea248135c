package org.dot8.service.cli.show;

import java.io.Closeable;
import java.io.IOException;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.reading.Book;
import org.dot8.reading.Cue;
import org.dot8.tables.BrailleCode;

/** Where {@code dot8 show} puts its text: the daemon, a display that it has opened itself, or the terminal. */
interface Stage extends Closeable {
    DisplaySize size();

    /** Returns the name of the code in force. */
    String codeName();

    /** Shows a text so that all of it can be read after the command has ended; false if that cannot be done. */
    boolean leave(Book book, BrailleCode code) throws IOException, InterruptedException;

    void draw(Frame frame) throws IOException;

    Cue nextCue() throws IOException, InterruptedException;

    /** Returns a sentence on how to move and how to end. */
    String instructions();
}
