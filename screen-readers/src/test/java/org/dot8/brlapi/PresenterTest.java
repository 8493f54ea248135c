package org.dot8.brlapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.brlapi.protocol.Picture;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Origin;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PresenterTest implements Screen.Layer {
    private static final CursorStyle BLINKING = new CursorStyle(0xC0, true, 1000, 30);

    private final Screen screen = new Screen();
    private final Presenter presenter = new Presenter(screen, this);
    private final List<String> shown = new ArrayList<>();

    @BeforeEach
    void watchTheFirstCell() {
        screen.add(this);
        screen.observe(frame -> shown.add(Cells.dotsOf(frame.cells().get(0))));
        shown.clear();
    }

    @Test
    void blinksFromTheMomentThePictureChanged() {
        assertThat(presenter.present(picture("178", "1"), BLINKING, 5000)).isEqualTo(300);
        assertThat(presenter.present(picture("178", "1"), BLINKING, 5300)).isEqualTo(700);
        assertThat(presenter.present(picture("1278", "12"), BLINKING, 5400)).isEqualTo(300);
        assertThat(shown).containsExactly("178", "1", "1278");
    }

    @Test
    void needsNoTimerWhenNothingBlinks() {
        assertThat(List.of(
                        presenter.present(Optional.empty(), BLINKING, 0),
                        presenter.present(picture("1", "1"), BLINKING, 0),
                        presenter.present(picture("178", "1"), CursorStyle.DEFAULT, 0)))
                .containsOnly(Presenter.STEADY);
    }

    private static Optional<Picture> picture(String withCursor, String withoutCursor) {
        var size = new DisplaySize(1, 1);
        return Optional.of(new Picture(
                new Frame(size, Cells.fromDots(withCursor), "а"), new Frame(size, Cells.fromDots(withoutCursor), "а")));
    }

    @Override
    public boolean perform(Command command, Origin origin) {
        return false;
    }

    @Override
    public void displaysChanged() {}
}
