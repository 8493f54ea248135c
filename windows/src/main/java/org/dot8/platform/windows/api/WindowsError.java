package org.dot8.platform.windows.api;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import java.io.IOException;
import org.dot8.messages.Messages;

/** A call has failed. The message is Windows' own, in the user's language. */
public final class WindowsError extends IOException {
    private static final long serialVersionUID = 1L;

    private final int code;

    public WindowsError(int code) {
        this.code = code;
    }

    /** Returns the error of this thread's last call. */
    public static WindowsError last() {
        return new WindowsError(Native.getLastError());
    }

    public static void unless(boolean succeeded) throws WindowsError {
        if (!succeeded) {
            throw last();
        }
    }

    public static HANDLE unlessValid(HANDLE handle) throws WindowsError {
        unless(!WinBase.INVALID_HANDLE_VALUE.equals(handle));
        return handle;
    }

    public int code() {
        return code;
    }

    @Override
    public String getMessage() {
        try {
            return Kernel32Util.formatMessage(code).replaceAll("\\s+", " ").replaceAll("\\.$", "");
        } catch (LastErrorException noText) {
            return Messages.of(WindowsError.class).get("error", code);
        }
    }
}
