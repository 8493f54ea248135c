package org.dot8.service.daemon.console;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.console.Console;
import org.dot8.console.ConsoleLayer;
import org.dot8.console.KeyInjector;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.CursorSettings;
import org.dot8.service.config.UsageException;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.records.ConsoleReport;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts the text console on the displays, if that is asked for, and types for screen readers that do not. What it may
 * not open never stops the daemon.
 */
public final class ConsoleService implements Feature {
    private static final Logger LOG = LoggerFactory.getLogger(ConsoleService.class);
    private static final Messages MESSAGES = Messages.of(ConsoleService.class);

    private final Optional<Boolean> flag;
    private final Platform platform;
    private final Screen screen;
    private @Nullable ConsoleLayer layer;
    private String problem = "";

    public ConsoleService(Optional<String> flag, Platform platform, Screen screen) throws UsageException {
        try {
            this.flag = flag.isPresent() ? Optional.of(isWanted(flag.get())) : Optional.empty();
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
        this.platform = platform;
        this.screen = screen;
        if (!platform.doScreenReadersType()) {
            KeyInjector keys = keyboard();
            screen.lastResort(keystroke -> type(keys, keystroke));
        }
    }

    @Override
    public Change prepare(ConfigSection configuration) throws IOException {
        Optional<Boolean> configured = configuration.value("console", ConsoleService::isWanted);
        boolean wanted = flag.or(() -> configured).orElse(false);
        CursorStyle cursor = CursorSettings.read(configuration);
        return () -> apply(wanted, cursor);
    }

    @Override
    public synchronized void report(JsonObject status, Caller caller) {
        new ConsoleReport(layer != null, problem).addTo(status);
    }

    @Override
    public synchronized void close() throws IOException {
        problem = "";
        if (layer != null) {
            layer.close();
            layer = null;
        }
    }

    private static boolean isWanted(String mode) throws Dot8Exception {
        return switch (mode) {
            case "auto" -> true;
            case "off" -> false;
            default -> throw MESSAGES.failure("mode.unknown", mode);
        };
    }

    private synchronized void apply(boolean wanted, CursorStyle cursor) throws IOException {
        // A reload tries again what was refused.
        if (!wanted || !problem.isEmpty()) {
            close();
        }
        if (wanted && layer == null) {
            open();
        }
        if (layer != null) {
            layer.use(cursor);
        }
    }

    private void open() {
        try {
            Optional<Console> console = platform.openConsole();
            if (console.isPresent()) {
                layer = new ConsoleLayer(screen, console.get(), keyboard());
                layer.start();
            }
        } catch (IOException e) {
            complain(MESSAGES.get("unreadable", Dot8Exception.describe(e)));
        }
    }

    private KeyInjector keyboard() {
        try {
            return platform.openKeyboard();
        } catch (IOException e) {
            complain(MESSAGES.get("untypable", Dot8Exception.describe(e)));
            return keystroke -> {};
        }
    }

    private static void type(KeyInjector keys, Command.Keystroke keystroke) {
        try {
            keys.press(keystroke);
        } catch (IOException e) {
            LOG.warn("{}", Dot8Exception.describe(e));
        }
    }

    private void complain(String sentence) {
        problem = sentence;
        LOG.warn("{}", sentence);
    }
}
