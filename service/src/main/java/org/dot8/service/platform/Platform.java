package org.dot8.service.platform;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.dot8.adapters.platform.Devices;
import org.dot8.brlapi.Doors;
import org.dot8.console.Console;
import org.dot8.console.KeyInjector;
import org.dot8.core.platform.Lifecycle;
import org.dot8.core.platform.LocalSockets;
import org.dot8.core.platform.LocalUsers;
import org.dot8.core.platform.Shell;
import org.dot8.core.platform.Storage;

/** The operating system, behind a few small interfaces. This is the one place that knows which system it is. */
public interface Platform {
    static Platform current() {
        return System.getProperty("os.name").startsWith("Windows") ? new Windows() : new Linux();
    }

    Shell shell();

    Storage storage();

    LocalSockets sockets();

    /** Fails where the print room, which alone needs them, cannot run. */
    LocalUsers localUsers() throws IOException;

    Lifecycle lifecycle();

    Doors doors();

    Devices devices();

    /** Returns nothing on a machine without a text console. */
    Optional<Console> openConsole() throws IOException;

    KeyInjector openKeyboard() throws IOException;

    /** Tells whether screen readers type what the display's keyboard sends, rather than leave that to their server. */
    boolean doScreenReadersType();

    /** Makes this system's side of a part that lies above this package, as the checks of {@code doctor} do. */
    <T> T choose(Supplier<T> linux, Supplier<T> windows);
}
