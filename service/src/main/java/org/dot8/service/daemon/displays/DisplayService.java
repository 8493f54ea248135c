package org.dot8.service.daemon.displays;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.dot8.adapters.platform.Devices;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayStatus;
import org.dot8.core.display.Displays;
import org.dot8.core.display.Screen;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.DisplaySettings;
import org.dot8.service.config.UsageException;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;
import org.dot8.service.control.Params;
import org.dot8.service.control.records.DisplayReport;

/** Keeps the displays that the user asked for connected. */
public final class DisplayService implements Feature {
    private static final Messages MESSAGES = Messages.of(DisplayService.class);
    private static final Duration TIME_TO_OPEN = Duration.ofSeconds(5);

    private final List<DisplayFinder> named;
    private final Displays displays;
    private final Closeable sleep;
    private volatile long opened;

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

    /** Waits for the first attempt to open each display, but for no answer. One that is taken is a failure. */
    public void awaitOpened() throws IOException, InterruptedException {
        List<DisplayStatus> tried = displays.await(status -> !(status instanceof DisplayStatus.Opening), TIME_TO_OPEN);
        opened = System.nanoTime();
        for (DisplayStatus status : tried) {
            if (status instanceof DisplayStatus.Offline offline
                    && offline.problem() instanceof DeviceUnavailableException problem
                    && problem.reason() == DeviceUnavailableException.Reason.TAKEN) {
                throw problem;
            }
        }
    }

    /** Waits for a display to tell its size, until so long after {@link #awaitOpened}. */
    public void awaitAnswer(Duration limit) {
        Duration left = limit.minusNanos(System.nanoTime() - opened);
        try {
            if (!left.isNegative()) {
                displays.awaitAnswer(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Map<String, Method> methods() {
        return Map.of("lend", this::lend);
    }

    private JsonElement lend(Params params, Caller caller) throws IOException {
        params.allowOnly("address");
        String address = params.text("address").orElse("");
        if (!caller.isAdministrator()) {
            throw MESSAGES.failure("lend.denied");
        }
        try {
            DisplayPort port = displays.lend(address).orElseThrow(() -> MESSAGES.failure("lend.unknown", address));
            caller.onClose(() -> displays.takeBack(address));
            return new JsonPrimitive(port.spec());
        } catch (InterruptedException e) {
            displays.takeBack(address);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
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
