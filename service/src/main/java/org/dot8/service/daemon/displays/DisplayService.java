package org.dot8.service.daemon.displays;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.dot8.adapters.platform.Devices;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayStatus;
import org.dot8.core.display.Displays;
import org.dot8.core.display.Screen;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.DisplaySettings;
import org.dot8.service.config.UsageException;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.records.DisplayReport;

/** Keeps the displays that the user asked for connected. */
public final class DisplayService implements Feature {
    private static final Duration TIME_TO_OPEN = Duration.ofSeconds(5);

    private final List<DisplayFinder> named;
    private final Displays displays;
    private final Closeable sleep;

    /** The specs of the command line, if there are any, replace those of the configuration. */
    public DisplayService(List<String> specs, Devices devices) throws UsageException {
        named = DisplaySettings.named(specs);
        displays = new Displays(devices::watcher);
        sleep = devices.onWaking(displays::reopen);
    }

    public Screen screen() {
        return displays.screen();
    }

    @Override
    public Change prepare(ConfigSection configuration) throws IOException {
        DisplaySettings settings = DisplaySettings.read(configuration, named);
        return () -> settings.applyTo(displays);
    }

    /**
     * Waits for the first attempt at each display, and for one of them to tell its size. Absent and silent ones may
     * still come, but one that is taken is a failure.
     */
    public void awaitOpened() throws IOException, InterruptedException {
        for (DisplayStatus status : displays.await(this::hasBeenTried, TIME_TO_OPEN)) {
            if (status instanceof DisplayStatus.Offline offline
                    && offline.problem() instanceof DeviceUnavailableException problem
                    && problem.reason() == DeviceUnavailableException.Reason.TAKEN) {
                throw problem;
            }
        }
    }

    private boolean hasBeenTried(DisplayStatus status) {
        return status instanceof DisplayStatus.Greeting
                ? !screen().online().isEmpty()
                : !(status instanceof DisplayStatus.Opening);
    }

    @Override
    public void report(JsonObject status, Caller caller) {
        status.add("displays", DisplayReport.of(displays.statuses()));
    }

    @Override
    public void close() throws IOException {
        sleep.close();
        displays.close();
    }
}
