package org.dot8.core.embosser;

import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.pages.Page;

/** The bytes that one family of embossers understands. It does no I/O and keeps no state. */
public interface EmbosserProtocol {
    /** Returns the settings that open a job, or refuses a job that they cannot express. */
    byte[] header(Ticket ticket) throws Dot8Exception;

    /** Returns one side of a sheet, and the move to the next. */
    byte[] page(Page page, PageFormat format);

    /** Returns what closes a job of so many bytes. */
    byte[] end(long length);

    /** Returns what brings the device out of any unfinished command, and off the sheet, after a job broke off. */
    byte[] recovery(Stage brokenIn);
}
