package org.dot8.core.platform.linux;

import java.io.IOException;
import org.dot8.core.platform.Lifecycle;
import org.dot8.core.platform.Signals;
import org.dot8.messages.Dot8Exception;
import org.slf4j.LoggerFactory;

/** Signals, and news for systemd if it started the daemon. */
public final class Systemd implements Lifecycle {
    @Override
    public void onStop(Runnable action) {
        Signals.on("TERM", action);
        Signals.on("INT", action);
    }

    @Override
    public void onReload(Runnable action) {
        Signals.on("HUP", action);
    }

    @Override
    public void tellReady() throws InterruptedException {
        tell("--ready");
    }

    /** Unlike the journal, a unit's status can be read by every user, and so by {@code dot8 doctor}. */
    @Override
    public void tellFailure(IOException failure) throws InterruptedException {
        tell("--status=" + Dot8Exception.describe(failure));
    }

    /** Its socket takes datagrams, which Java cannot send to a path. */
    private static void tell(String news) throws InterruptedException {
        if (System.getenv("NOTIFY_SOCKET") != null) {
            try {
                new ProcessBuilder("systemd-notify", news).inheritIO().start().waitFor();
            } catch (IOException e) {
                LoggerFactory.getLogger(Systemd.class).warn("{}", Dot8Exception.describe(e));
            }
        }
    }
}
