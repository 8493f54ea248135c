package org.dot8.service.cli.show;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dot8.core.display.ScreenCode;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.reading.Cue;
import org.dot8.reading.Pager;
import org.dot8.service.cli.Terminal;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;

/** One text on one stage, from its first window until the user has had enough. */
final class Reading {
    private static final Messages MESSAGES = Messages.of(Reading.class);

    private final Source source;
    private final Stage stage;
    private final ShownCode code;
    private Paging paging;
    private Pager pager;
    private @Nullable Bookmark bookmark;

    Reading(Source source, Paging paging, Stage stage, ShownCode code) throws IOException {
        this.source = source;
        this.paging = paging;
        this.stage = stage;
        this.code = code;
        pager = new Pager(paging.book(), code.current(), stage.size());
    }

    /** Ends at once where the text can be left behind. A file with more than one window has a place to keep. */
    void run() throws IOException, InterruptedException {
        if (stage.size().hasSixDots() && code.current().eightDot()) {
            Terminal.warn(ScreenCode.droppedDotsWarning(code.current()));
        }
        Optional<Path> file = source.path();
        if ((file.isEmpty() || !pager.hasMore()) && stage.leave(paging.book(), code.current())) {
            return;
        }
        // Said first, since a screen reader that reads it out takes the display for that.
        Terminal.note(stage.instructions());
        if (file.isPresent()) {
            resume(source.bookmark(Platform.current().storage().stateFolder(), file.get(), paging.book()));
        }
        stage.draw(pager.frame());
        for (Cue cue = stage.nextCue(); !(cue instanceof Cue.Dismissed); cue = stage.nextCue()) {
            long before = pager.place();
            if (cue instanceof Cue.Recoded recoded) {
                recode(recoded.table());
            } else {
                cue.applyTo(pager);
            }
            stage.draw(pager.frame());
            if (cue instanceof Cue.Moved && pager.place() != before) {
                keep(paging.placeOf(pager.place()));
            }
        }
    }

    private void recode(String stageCode) throws IOException {
        try {
            if (!code.follow(stageCode)) {
                return;
            }
        } catch (IOException e) {
            Terminal.warn(Dot8Exception.describe(e));
            return;
        }
        long place = paging.placeOf(pager.place());
        paging = source.in(code.current());
        pager = new Pager(paging.book(), code.current(), pager.frame().size());
        pager.goTo(paging.offsetOf(place));
    }

    private void resume(Bookmark found) throws IOException {
        long place;
        try {
            place = paging.offsetOf(found.load());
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
