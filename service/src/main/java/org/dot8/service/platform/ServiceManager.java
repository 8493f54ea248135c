package org.dot8.service.platform;

import java.io.IOException;
import org.dot8.messages.Dot8Exception;
import org.slf4j.LoggerFactory;

/** Keeps systemd informed, if it started the daemon. Its socket takes datagrams, which Java cannot send to a path. */
public final class ServiceManager {
    private ServiceManager() {}

    public static void tellReady() throws InterruptedException {
        tell("--ready");
    }

    /** Unlike the journal, a unit's status can be read by every user, and so by {@code dot8 doctor}. */
    public static void tellFailure(IOException failure) throws InterruptedException {
        tell("--status=" + Dot8Exception.describe(failure));
    }

    private static void tell(String news) throws InterruptedException {
        if (System.getenv("NOTIFY_SOCKET") != null) {
            try {
                new ProcessBuilder("systemd-notify", news).inheritIO().start().waitFor();
            } catch (IOException e) {
                LoggerFactory.getLogger(ServiceManager.class).warn("{}", Dot8Exception.describe(e));
            }
        }
    }
}
