package org.dot8.platform.windows.api;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.AccCtrl;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinNT.HANDLEByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import com.sun.jna.win32.StdCallLibrary;
import com.sun.jna.win32.W32APIOptions;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A security descriptor in native memory, and the user whom this process runs as. */
public final class Security implements AutoCloseable {
    private static final int SDDL_REVISION = 1;

    private interface Sddl extends StdCallLibrary {
        Sddl INSTANCE = Native.load("advapi32", Sddl.class, W32APIOptions.UNICODE_OPTIONS);

        boolean ConvertStringSecurityDescriptorToSecurityDescriptor(
                String text, int revision, PointerByReference descriptor, @Nullable Pointer size);
    }

    private final Pointer descriptor;

    /** Reads a descriptor in the Security Descriptor Definition Language. */
    public Security(String sddl) throws WindowsError {
        var made = new PointerByReference();
        WindowsError.unless(
                Sddl.INSTANCE.ConvertStringSecurityDescriptorToSecurityDescriptor(sddl, SDDL_REVISION, made, null));
        descriptor = made.getValue();
    }

    /** Returns the user's security identifier. It is not looked up by name, which may wait for a domain's server. */
    public static String ownSid() {
        var token = new HANDLEByReference();
        if (!Advapi32.INSTANCE.OpenProcessToken(Kernel32.INSTANCE.GetCurrentProcess(), WinNT.TOKEN_QUERY, token)) {
            throw new UncheckedIOException(WindowsError.last());
        }
        try {
            int room = 2 * WinNT.SECURITY_MAX_SID_SIZE;
            var user = new WinNT.TOKEN_USER(room);
            if (!Advapi32.INSTANCE.GetTokenInformation(
                    token.getValue(), WinNT.TOKEN_INFORMATION_CLASS.TokenUser, user, room, new IntByReference())) {
                throw new UncheckedIOException(WindowsError.last());
            }
            return user.User.Sid.getSidString();
        } finally {
            Kernel32.INSTANCE.CloseHandle(token.getValue());
        }
    }

    /** Returns the security identifier of whoever owns a pipe or a file. */
    public static String ownerOf(HANDLE object) throws WindowsError {
        var owner = new PointerByReference();
        var descriptor = new PointerByReference();
        int error = Advapi32.INSTANCE.GetSecurityInfo(
                object,
                AccCtrl.SE_OBJECT_TYPE.SE_KERNEL_OBJECT,
                WinNT.OWNER_SECURITY_INFORMATION,
                owner,
                null,
                null,
                null,
                descriptor);
        if (error != WinError.ERROR_SUCCESS) {
            throw new WindowsError(error);
        }
        try {
            return owner.getValue() == null ? "" : new WinNT.PSID(owner.getValue()).getSidString();
        } finally {
            Kernel32.INSTANCE.LocalFree(descriptor.getValue());
        }
    }

    public Pointer descriptor() {
        return descriptor;
    }

    @Override
    public void close() {
        Kernel32.INSTANCE.LocalFree(descriptor);
    }
}
