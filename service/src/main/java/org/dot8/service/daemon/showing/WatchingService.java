package org.dot8.service.daemon.showing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dot8.adapters.display.KeyMaps;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.KeyNames;
import org.dot8.core.keys.KeyPress;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;
import org.dot8.service.control.Params;
import org.dot8.service.control.records.Wire;

/**
 * Lets a caller stand in for the user: see the cells and keys, and press keys. That is reading passwords and typing
 * into another's session, so being let in at the socket is not enough for it.
 */
public final class WatchingService implements Feature {
    private static final Messages MESSAGES = Messages.of(WatchingService.class);

    private final Screen screen;
    private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
    private final KeyMaps keyMaps = new KeyMaps();

    public WatchingService(Screen screen) {
        this.screen = screen;
    }

    @Override
    public Change prepare(ConfigSection configuration) {
        return () -> {};
    }

    @Override
    public Map<String, Method> methods() {
        return Map.of("watch", this::watch, "press", this::press);
    }

    @Override
    public void close() {
        watchers.forEach(screen::forget);
    }

    private JsonElement watch(Params params, Caller caller) throws IOException {
        admit(caller, "watch.denied");
        params.allowOnly();
        var watcher = new Watcher(caller);
        if (watchers.add(watcher)) {
            caller.onClose(() -> {
                screen.forget(watcher);
                watchers.remove(watcher);
            });
            screen.observe(watcher);
        }
        return new JsonPrimitive(true);
    }

    private JsonElement press(Params params, Caller caller) throws IOException {
        admit(caller, "press.denied");
        params.allowOnly("keys");
        String keys = params.text("keys").orElseThrow(() -> Params.missing("keys"));
        for (Online online : screen.online()) {
            if (online.port() instanceof VirtualDisplay display) {
                display.press(keyMaps.of(online).names().chord(keys));
                return new JsonPrimitive(true);
            }
        }
        throw MESSAGES.failure("press.real");
    }

    private static void admit(Caller caller, String refusal) throws IOException {
        if (!caller.isAdministrator()) {
            throw MESSAGES.failure(refusal);
        }
    }

    private record Watcher(Caller caller) implements Screen.Observer {
        /** The console is for root alone, even if the daemon's own user asks. */
        @Override
        public boolean isStranger() {
            return !caller.user().equals("root");
        }

        @Override
        public void frameShown(Frame frame) {
            caller.send("frame", Wire.json(frame));
        }

        @Override
        public void keyPressed(KeyPress press) {
            var params = new JsonObject();
            params.addProperty("keys", KeyNames.spell(press.keys()));
            params.addProperty("command", press.commandLabel());
            caller.send("key", params);
        }
    }
}
