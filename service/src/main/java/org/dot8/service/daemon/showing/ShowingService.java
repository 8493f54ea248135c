package org.dot8.service.daemon.showing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dot8.core.device.Threads;
import org.dot8.core.display.Screen;
import org.dot8.messages.Messages;
import org.dot8.reading.TextLayer;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;
import org.dot8.service.control.Params;
import org.dot8.service.control.records.Wire;
import org.dot8.service.daemon.codes.OpenCode;
import org.jspecify.annotations.Nullable;

/**
 * Shows what comes over the control socket: a text that the daemon then pans, or the frames of a caller that pans for
 * itself. No caller can make the daemon open a file.
 */
public final class ShowingService implements Feature {
    private static final Messages MESSAGES = Messages.of(ShowingService.class);

    private final Screen screen;
    private final Map<Caller, TextLayer> attached = new ConcurrentHashMap<>();
    private @Nullable HeldText held;

    /** The held text's own code, if its sender named one. */
    private @Nullable OpenCode named;

    public ShowingService(Screen screen) {
        this.screen = screen;
    }

    @Override
    public Change prepare(ConfigSection configuration) {
        return () -> {};
    }

    @Override
    public Map<String, Method> methods() {
        return Map.of("show", (params, caller) -> show(params), "attach", this::attach, "draw", this::draw);
    }

    @Override
    public void close() {
        replaceHeld(null, null);
    }

    /** One at a time, so that callers together start no more than one child process. */
    private synchronized JsonElement show(Params params) throws IOException {
        params.allowOnly("text", "bytes", "encoding", "table");
        String text = params.content();
        Optional<String> tableName = params.text("table");
        OpenCode chosen = tableName.isPresent() ? open(tableName.get()) : null;
        if (text.isBlank()) {
            replaceHeld(null, null);
            Optional.ofNullable(chosen).ifPresent(OpenCode::close);
        } else {
            var next = new HeldText(screen, dismissed -> Threads.start("dismisser", () -> forget(dismissed)));
            next.show(text, chosen == null ? screen.code() : screen.code().fixedTo(chosen.code()));
            replaceHeld(next, chosen);
        }
        JsonObject result = Wire.json(screen.size());
        result.addProperty("displays", screen.online().size());
        return result;
    }

    private synchronized OpenCode open(String name) throws IOException {
        return named != null && named.code().name().equals(name)
                ? named
                : OpenCode.requested(name, OpenCode.FOR_A_DISPLAY, screen.code()::changed);
    }

    /** Not on the key's thread, since another caller may hold the lock while its child process starts. */
    private synchronized void forget(HeldText dismissed) {
        if (dismissed.equals(held)) {
            replaceHeld(null, null);
        }
    }

    private synchronized void replaceHeld(@Nullable HeldText next, @Nullable OpenCode itsCode) {
        if (held != null) {
            held.remove();
        }
        if (named != null && !named.equals(itsCode)) {
            named.close();
        }
        held = next;
        named = itsCode;
    }

    private JsonElement attach(Params params, Caller caller) throws IOException {
        params.allowOnly();
        var layer = new TextLayer(screen, cue -> Wire.send(cue, caller));
        if (attached.putIfAbsent(caller, layer) != null) {
            throw MESSAGES.failure("attach.repeated");
        }
        caller.onClose(() -> {
            attached.remove(caller);
            layer.detach();
        });
        return Wire.json(layer.attach());
    }

    private JsonElement draw(Params params, Caller caller) throws IOException {
        params.allowOnly("columns", "cells", "letters");
        TextLayer layer = attached.get(caller);
        if (layer == null) {
            throw MESSAGES.failure("attach.missing");
        }
        layer.draw(Wire.frame(params));
        return new JsonPrimitive(true);
    }
}
