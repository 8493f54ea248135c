package org.dot8.platform.windows.devices;

import com.sun.jna.platform.win32.DBT;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.jna.platform.win32.WinUser;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.dot8.core.device.DeviceWatcher;
import org.dot8.core.device.Threads;
import org.dot8.platform.windows.api.HiddenWindow;
import org.jspecify.annotations.Nullable;

/** Hears Windows announce devices. It tells every window of COM ports, and of HID devices those that ask. */
final class PlugWatcher implements DeviceWatcher, HiddenWindow.Listener {
    private final Runnable onChange;

    /** The announcer waits for each window, so the looking is done elsewhere; one look serves a burst of changes. */
    private final ExecutorService looker = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            task -> Threads.unstarted("plug-watcher", task),
            new ThreadPoolExecutor.DiscardPolicy());

    private @Nullable HiddenWindow window;

    PlugWatcher(Runnable onChange) {
        this.onChange = onChange;
    }

    @Override
    public synchronized void watch(Collection<Path> folders) {
        if (window == null && !looker.isShutdown()) {
            window = HiddenWindow.open("dot8 devices", this);
        }
    }

    @Override
    public void opened(HWND opened) {
        var hid = new DBT.DEV_BROADCAST_DEVICEINTERFACE();
        hid.dbcc_size = hid.size();
        hid.dbcc_devicetype = DBT.DBT_DEVTYP_DEVICEINTERFACE;
        hid.dbcc_classguid = DBT.GUID_DEVINTERFACE_HID;
        User32.INSTANCE.RegisterDeviceNotification(opened, hid, User32.DEVICE_NOTIFY_WINDOW_HANDLE);
    }

    @Override
    public void hear(int message, long detail) {
        if (message == WinUser.WM_DEVICECHANGE) {
            looker.execute(onChange);
        }
    }

    @Override
    public synchronized void close() {
        looker.shutdown();
        if (window != null) {
            window.close();
        }
    }
}
