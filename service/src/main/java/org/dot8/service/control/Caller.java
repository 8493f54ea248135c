package org.dot8.service.control;

import com.google.gson.JsonObject;

/** A connection to the control socket, as a method sees it. Later calls on it get the same object. */
public interface Caller {
    /** Returns the name of the user, as the kernel vouches for it. */
    String user();

    /** Tells whether the user is root or the daemon's own. */
    default boolean isAdministrator() {
        return user().equals("root") || user().equals(System.getProperty("user.name"));
    }

    /** Sends a notification without blocking. A caller that falls too far behind is disconnected. */
    void send(String method, JsonObject params);

    /** Runs an action once the connection has ended, on the thread that ran its methods. Call it from a method. */
    void onClose(Runnable action);
}
