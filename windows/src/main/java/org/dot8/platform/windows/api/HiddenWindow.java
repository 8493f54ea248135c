package org.dot8.platform.windows.api;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.jna.platform.win32.WinDef.LPARAM;
import com.sun.jna.platform.win32.WinDef.LRESULT;
import com.sun.jna.platform.win32.WinDef.WPARAM;
import com.sun.jna.platform.win32.WinUser;
import com.sun.jna.win32.StdCallLibrary;
import com.sun.jna.win32.W32APIOptions;
import java.io.Closeable;
import java.util.concurrent.CountDownLatch;
import org.dot8.core.device.Threads;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A window that is never shown, on a thread of its own. Windows announces devices, waking and the end of a session to
 * top-level windows alone.
 */
public final class HiddenWindow implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(HiddenWindow.class);
    private static final Messages MESSAGES = Messages.of(HiddenWindow.class);

    /** Built into Windows, so that no class has to be registered for each listener. */
    private static final String PLAIN_CLASS = "STATIC";

    private interface Subclassing extends StdCallLibrary {
        Subclassing INSTANCE = Native.load("user32", Subclassing.class, W32APIOptions.UNICODE_OPTIONS);

        Pointer SetWindowLongPtr(HWND window, int index, WinUser.WindowProc procedure);
    }

    /** Is called on the window's thread. */
    public interface Listener {
        default void opened(HWND window) {}

        void hear(int message, long detail);
    }

    private final Listener listener;
    private final CountDownLatch opened = new CountDownLatch(1);

    /** Native code holds it, which would not keep it from the collector. */
    private final WinUser.WindowProc procedure = this::handle;

    private volatile @Nullable HWND window;

    private HiddenWindow(Listener listener) {
        this.listener = listener;
    }

    /** Returns once the window listens, or has turned out impossible, as in a session without a desktop. */
    public static HiddenWindow open(String title, Listener listener) {
        var hidden = new HiddenWindow(listener);
        Threads.start("window", () -> hidden.run(title));
        try {
            hidden.opened.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return hidden;
    }

    @Override
    public void close() {
        HWND open = window;
        window = null;
        if (open != null) {
            User32.INSTANCE.PostMessage(open, WinUser.WM_QUIT, null, null);
        }
    }

    private void run(String title) {
        try {
            HWND made = create(title);
            for (var message = new WinUser.MSG(); User32.INSTANCE.GetMessage(message, null, 0, 0) > 0; ) {
                User32.INSTANCE.DispatchMessage(message);
            }
            User32.INSTANCE.DestroyWindow(made);
        } catch (WindowsError e) {
            LOG.warn("{}", MESSAGES.get("window.failed", e.getMessage()));
        }
    }

    private HWND create(String title) throws WindowsError {
        try {
            HWND made = User32.INSTANCE.CreateWindowEx(0, PLAIN_CLASS, title, 0, 0, 0, 0, 0, null, null, null, null);
            if (made == null) {
                throw WindowsError.last();
            }
            Subclassing.INSTANCE.SetWindowLongPtr(made, WinUser.GWL_WNDPROC, procedure);
            listener.opened(made);
            window = made;
            return made;
        } finally {
            opened.countDown();
        }
    }

    private LRESULT handle(HWND target, int message, WPARAM detail, LPARAM data) {
        listener.hear(message, detail.longValue());
        return message == WinUser.WM_CLOSE
                ? new LRESULT(0)
                : User32.INSTANCE.DefWindowProc(target, message, detail, data);
    }
}
