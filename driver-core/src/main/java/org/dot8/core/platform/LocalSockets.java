package org.dot8.core.platform;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.util.List;
import java.util.Optional;

/** The control socket, as the system offers one: it reaches no network, and the system vouches for who calls. */
public interface LocalSockets {
    /** A caller. One thread may read the channel while another writes, and any may close it. */
    record Connection(ByteChannel channel, String user) {}

    /** The daemon's end. */
    interface Server extends Closeable {
        Connection accept() throws IOException;

        boolean isOpen();

        /** Looks up a group that is to be let in. */
        GroupPrincipal group(String name) throws IOException;

        /** Lets a group in beside the owner, or nobody. */
        void openTo(Optional<GroupPrincipal> group) throws IOException;
    }

    /** Returns the paths that a client tries. A daemon takes the first. */
    List<Path> candidates();

    /** Makes the socket, for its owner alone, or fails if another daemon has it. */
    Server claim(Path path) throws IOException;

    /** Connects to the daemon, if one runs there. One that runs and does not let us in is a failure. */
    Optional<ByteChannel> connect(Path path) throws IOException;
}
