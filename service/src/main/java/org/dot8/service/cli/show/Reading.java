package org.dot8.service.cli.show;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.reading.Cue;
import org.dot8.reading.Pager;
import org.dot8.service.cli.Terminal;
import org.dot8.service.platform.Platform;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;

/** One text on one stage, from its first window until the user has had enough. */
final class Reading {
    private static final Messages MESSAGES = Messages.of(Reading.class);

    private final Book book;
    private final Optional<Path> file;
    private @Nullable Bookmark bookmark;

    Reading(BookFile text) {
        book = text.book();
        file = text.path();
    }

    /** Ends at once where the text can be left behind. A file with more than one window has a place to keep. */
    void run(Stage stage, BrailleTable table) throws IOException, InterruptedException {
        var pager = new Pager(book, table, stage.size());
        if ((file.isEmpty() || !pager.hasMore()) && stage.leave(book, table)) {
            return;
        }
        // Said first, since a screen reader that reads it out takes the display for that.
        Terminal.note(stage.instructions());
        if (file.isPresent()) {
            resume(pager, new Bookmark(Platform.current().storage().stateFolder(), file.get(), book));
        }
        stage.draw(pager.frame());
        for (Cue cue = stage.nextCue(); !(cue instanceof Cue.Dismissed); cue = stage.nextCue()) {
            long before = pager.place();
            cue.applyTo(pager);
            stage.draw(pager.frame());
            if (cue instanceof Cue.Moved && pager.place() != before) {
                keep(pager.place());
            }
        }
    }

    private void resume(Pager pager, Bookmark found) throws IOException {
        long place;
        try {
            place = found.load();
        } catch (IOException e) {
            giveUpBookmark(e);
            return;
        }
        bookmark = found;
        if (place > pager.place()) {
            Terminal.note(MESSAGES.get("resumed"));
            pager.goTo(place);
        }
    }

    /** At every move, since reading usually ends with a signal or a flat battery. */
    private void keep(long place) {
        try {
            if (bookmark != null) {
                bookmark.save(place);
            }
        } catch (IOException e) {
            giveUpBookmark(e);
        }
    }

    private void giveUpBookmark(IOException problem) {
        bookmark = null;
        Terminal.warn(MESSAGES.get("bookmark.failed", Dot8Exception.describe(problem)));
    }
}
