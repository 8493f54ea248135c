package org.dot8.core.platform;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;

/** The users of this computer, for a server on loopback that must know who calls. */
public interface LocalUsers {
    interface User {
        String name();

        boolean isIn(String group);

        /** Tells whether the rights of a local socket, and of the folders above it, let this user in. */
        boolean mayConnectTo(Path socket) throws IOException;
    }

    /** Returns the ID of the user at the far end of a loopback connection, as the kernel vouches for it. */
    String behind(Socket connection) throws IOException;

    User find(String id) throws IOException;
}
