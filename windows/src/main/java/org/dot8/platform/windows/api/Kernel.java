package org.dot8.platform.windows.api;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.win32.StdCallLibrary;
import com.sun.jna.win32.W32APIOptions;
import org.jspecify.annotations.Nullable;

/** The calls of kernel32 that JNA's own mapping lacks, or gives structures where the system needs memory that stays. */
public interface Kernel extends StdCallLibrary {
    Kernel INSTANCE = Native.load("kernel32", Kernel.class, W32APIOptions.UNICODE_OPTIONS);

    String GetCommandLine();

    boolean ReadConsole(HANDLE console, char[] text, int room, IntByReference read, @Nullable Pointer control);

    boolean WriteConsole(HANDLE console, char[] text, int length, IntByReference written, @Nullable Pointer reserved);

    boolean ConnectNamedPipe(HANDLE pipe, Pointer overlapped);

    boolean ReadFile(HANDLE file, Pointer buffer, int room, @Nullable Pointer read, Pointer overlapped);

    boolean WriteFile(HANDLE file, Pointer buffer, int length, @Nullable Pointer written, Pointer overlapped);

    boolean GetOverlappedResult(HANDLE file, Pointer overlapped, IntByReference count, boolean wait);

    boolean CancelIoEx(HANDLE file, @Nullable Pointer overlapped);
}
