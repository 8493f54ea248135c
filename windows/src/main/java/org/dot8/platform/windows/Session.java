package org.dot8.platform.windows;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.jna.platform.win32.WinUser;
import com.sun.jna.win32.StdCallLibrary;
import com.sun.jna.win32.W32APIOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.dot8.core.platform.Lifecycle;
import org.dot8.core.platform.Signals;
import org.dot8.messages.Dot8Exception;
import org.dot8.platform.windows.api.HiddenWindow;
import org.jspecify.annotations.Nullable;

/** The user's logon session, in which the daemon runs as an ordinary program without a window to be seen. */
public final class Session implements Lifecycle {
    /** The installer looks for it. */
    private static final String TITLE = "dot8 daemon";

    private static final int WM_ENDSESSION = 0x16;
    private static final Duration TIME_TO_END = Duration.ofSeconds(5);

    private interface Dialogs extends StdCallLibrary {
        int ERROR_IN_FRONT = 0x10 | 0x10000;

        int MessageBox(@Nullable HWND owner, String text, String title, int style);
    }

    /** Ctrl+C, closing the console, {@code taskkill} without {@code /f}, and logging off all stop the daemon. */
    @Override
    public void onStop(Runnable action) {
        Signals.on("INT", action);
        Signals.on("TERM", action);
        HiddenWindow.open(TITLE, (message, detail) -> {
            if (message == WinUser.WM_CLOSE) {
                action.run();
            } else if (message == WM_ENDSESSION && detail != 0) {
                action.run();
                // Windows ends the process as soon as the message is answered.
                LockSupport.parkNanos(TIME_TO_END.toNanos());
            }
        });
    }

    /** Windows has no such signal; {@code dot8 reload} uses the control socket. */
    @Override
    public void onReload(Runnable action) {}

    @Override
    public void tellReady() {}

    /** A screen reader speaks a message box, whereas a dark display explains nothing. */
    @Override
    public void tellFailure(IOException failure) {
        if (!WindowsShell.isHeard()) {
            Native.load("user32", Dialogs.class, W32APIOptions.UNICODE_OPTIONS)
                    .MessageBox(null, Dot8Exception.describe(failure), "dot8", Dialogs.ERROR_IN_FRONT);
        }
    }
}
