package org.dot8.service.config;

import java.nio.file.Path;

/** Where dot8 keeps what must outlive a run, unless the user names a folder. */
public final class StateFolder {
    private StateFolder() {}

    /** Returns the user's folder. It need not exist. */
    public static Path ofUser() {
        String xdg = System.getenv("XDG_STATE_HOME");
        if (xdg != null && !xdg.isEmpty()) {
            return Path.of(xdg, "dot8");
        }
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".local/state/dot8");
    }
}
