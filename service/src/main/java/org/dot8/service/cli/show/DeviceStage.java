package org.dot8.service.cli.show;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.DisplayStatus;
import org.dot8.core.display.DisplayStatus.Offline;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.display.Displays;
import org.dot8.core.display.Frame;
import org.dot8.core.display.ScreenCode;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.reading.Cue;
import org.dot8.reading.Pager;
import org.dot8.reading.TextLayer;
import org.dot8.service.config.DisplaySettings;
import org.dot8.service.platform.Platform;
import org.dot8.tables.BrailleCode;
import org.jspecify.annotations.Nullable;

/** The displays, opened by the command itself. */
final class DeviceStage implements Stage {
    private static final Messages MESSAGES = Messages.of(DeviceStage.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration TIME_TO_JOIN = Duration.ofSeconds(2);

    private final Displays displays = new Displays(Platform.current().devices()::watcher);
    private final BlockingQueue<Cue> cues = new LinkedBlockingQueue<>();
    private final TextLayer layer = new TextLayer(displays.screen(), cues::add);
    private @Nullable Closeable sleep;

    private DeviceStage() {}

    /** Returns once a display has answered, or throws why none has. */
    static DeviceStage open(DisplaySettings settings, ScreenCode.Choice codes)
            throws IOException, InterruptedException {
        var stage = new DeviceStage();
        stage.displays.screen().code().use(codes);
        settings.applyTo(stage.displays);
        List<DisplayStatus> statuses = stage.displays.awaitAnswer(PATIENCE);
        if (statuses.stream().noneMatch(Online.class::isInstance)) {
            stage.close();
            throw mostTelling(statuses);
        }
        stage.layer.attach();
        return stage;
    }

    static boolean meansAbsent(IOException problem) {
        return problem instanceof DeviceUnavailableException unavailable
                && unavailable.reason() == DeviceUnavailableException.Reason.ABSENT;
    }

    private static IOException mostTelling(List<DisplayStatus> statuses) {
        return statuses.stream()
                .flatMap(status -> status instanceof Offline offline ? Stream.of(offline.problem()) : Stream.empty())
                .min(Comparator.comparing(DeviceStage::meansAbsent))
                .orElseGet(() -> MESSAGES.failure("display.silent"));
    }

    @Override
    public DisplaySize size() {
        return displays.screen().size();
    }

    @Override
    public String codeName() {
        return displays.screen().code().name();
    }

    /** The first display to answer has the text at once. The others get a moment to join it. */
    @Override
    public boolean leave(Book book, BrailleCode code) throws IOException, InterruptedException {
        if (!showWhole(book, code)) {
            return false;
        }
        displays.await(status -> status instanceof Online || status instanceof Offline, TIME_TO_JOIN);
        return showWhole(book, code);
    }

    private boolean showWhole(Book book, BrailleCode code) throws IOException, InterruptedException {
        var pager = new Pager(book, code, size());
        if (pager.hasMore()) {
            return false;
        }
        draw(pager.frame());
        if (!displays.awaitShown(PATIENCE)) {
            throw MESSAGES.failure("display.silent");
        }
        return true;
    }

    @Override
    public void draw(Frame frame) {
        layer.draw(frame);
    }

    @Override
    public Cue nextCue() throws InterruptedException {
        // Only now, so that a text which is left at once loads no native code for it.
        if (sleep == null) {
            sleep = Platform.current().devices().onWaking(displays::reopen);
        }
        return cues.take();
    }

    @Override
    public String instructions() {
        return MESSAGES.get("instructions.display");
    }

    @Override
    public void close() throws IOException {
        if (sleep != null) {
            sleep.close();
        }
        displays.close();
    }
}
