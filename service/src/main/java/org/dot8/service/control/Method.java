package org.dot8.service.control;

import com.google.gson.JsonElement;
import java.io.IOException;

/** A method of the control socket. It runs on its caller's own thread, so it may block. */
@FunctionalInterface
public interface Method {
    /** Returns the result. The sentence of a failure goes to the caller. */
    JsonElement call(Params params, Caller caller) throws IOException;
}
