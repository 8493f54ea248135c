package org.dot8.core.embosser;

import java.io.IOException;

/** Follows a job while it is sent, and can stop it between pages. */
public interface Progress {
    /** Called before each part of the job goes out. The pages count through all copies. */
    void entering(Stage stage, int pagesSent) throws IOException;

    /** Asked before each page. */
    boolean wanted();
}
