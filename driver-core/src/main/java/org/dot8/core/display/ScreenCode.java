package org.dot8.core.display;

import java.io.UncheckedIOException;
import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The code in which the screen is read and typed just now: the user's 8-dot or 6-dot one. It never fails, since a table
 * stands in for a code whose program is away. Such a code may take some tenths of a second to find that out.
 */
public final class ScreenCode implements BrailleCode {
    private static final Logger LOG = LoggerFactory.getLogger(ScreenCode.class);

    /**
     * What the user has set up.
     *
     * @param table stands in for either code
     * @param startsInSixDots empty if the user has named no code, so that the display decides
     */
    public record Choice(
            BrailleTable table, BrailleCode eightDot, BrailleCode sixDot, Optional<Boolean> startsInSixDots) {
        public static Choice of(BrailleTable table) {
            return new Choice(table, table, table, Optional.empty());
        }
    }

    private final Runnable onChange;
    private Choice choice = Choice.of(BrailleTable.standard());
    private Optional<Boolean> switched = Optional.empty();
    private boolean displayHasSixDots;
    private boolean dotsAreDropped;

    ScreenCode(Runnable onChange) {
        this.onChange = onChange;
    }

    /** What the user has chosen by key stays, unless another code is named now. */
    public void use(Choice newChoice) {
        synchronized (this) {
            if (!newChoice.startsInSixDots.equals(choice.startsInSixDots)) {
                switched = Optional.empty();
            }
            choice = newChoice;
        }
        changed();
    }

    void switchTo(boolean sixDots) {
        synchronized (this) {
            switched = Optional.of(sixDots);
        }
        changed();
    }

    /** Has everything translated anew, as when a code's program has come back. */
    public void changed() {
        warnOfDroppedDots();
        onChange.run();
    }

    synchronized boolean isInSixDots() {
        return switched.orElse(choice.startsInSixDots.orElse(displayHasSixDots));
    }

    /** Returns the code itself, which may fail. */
    public synchronized BrailleCode current() {
        if (!isInSixDots()) {
            return choice.eightDot;
        }
        return displayHasSixDots ? new SixDotsOnly(choice.sixDot, choice.table) : choice.sixDot;
    }

    /** Returns the 8-dot table, which gives a character one cell and needs no other program. */
    public synchronized BrailleTable table() {
        return choice.table;
    }

    /** Returns another code, for which the table stands in likewise. */
    public ScreenCode fixedTo(BrailleCode other) {
        var fixed = new ScreenCode(() -> {});
        fixed.use(new Choice(table(), other, other, Optional.of(!other.eightDot())));
        synchronized (this) {
            fixed.follow(displayHasSixDots);
        }
        return fixed;
    }

    @Override
    public String name() {
        return current().name();
    }

    @Override
    public boolean eightDot() {
        return current().eightDot();
    }

    @Override
    public Translation translate(CharSequence text) {
        try {
            return current().translate(text);
        } catch (UncheckedIOException away) {
            return table().translate(text);
        }
    }

    @Override
    public String translateBack(Cells cells) {
        try {
            return current().translateBack(cells);
        } catch (UncheckedIOException away) {
            return table().translateBack(cells);
        }
    }

    /** Returns the sentence for a user who has named an 8-dot code for a six-dot display. */
    public static String droppedDotsWarning(BrailleCode code) {
        return Messages.of(ScreenCode.class).get("dots.dropped", code.name());
    }

    private synchronized void warnOfDroppedDots() {
        boolean dropped = displayHasSixDots && !isInSixDots();
        if (dropped && !dotsAreDropped) {
            LOG.warn("{}", droppedDotsWarning(choice.eightDot));
        }
        dotsAreDropped = dropped;
    }

    void follow(boolean sixDotDisplay) {
        synchronized (this) {
            if (displayHasSixDots == sixDotDisplay) {
                return;
            }
            displayHasSixDots = sixDotDisplay;
        }
        changed();
    }
}
