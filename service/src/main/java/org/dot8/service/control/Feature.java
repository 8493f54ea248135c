package org.dot8.service.control;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.dot8.service.config.ConfigSection;

/** One of the daemon's jobs, as it is configured and controlled. */
public interface Feature extends Closeable {
    /** Puts settings that have been read and checked into force. It is applied again to undo a reload that fails. */
    @FunctionalInterface
    interface Change {
        void apply() throws IOException;
    }

    /**
     * Reads this feature's settings, at the start and at each reload. Nothing may change yet: another feature can still
     * find a mistake, and the running set-up must then stay as it is.
     */
    Change prepare(ConfigSection configuration) throws IOException;

    /** Returns its methods on the control socket, by name. */
    default Map<String, Method> methods() {
        return Map.of();
    }

    /** Adds its members to the result of {@code status}. */
    default void report(JsonObject status, Caller caller) {}
}
