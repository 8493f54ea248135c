package org.dot8.platform.windows.setup;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.WinReg;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** For the installer: {@code add} or {@code remove} the folder {@code %DOT8_BIN%} in the user's {@code PATH}. */
public final class UserPath {
    private static final String KEY = "Environment";
    private static final String VALUE = "Path";

    private UserPath() {}

    public static void main(String[] arguments) {
        WinReg.HKEY user = WinReg.HKEY_CURRENT_USER;
        Advapi32Util.registryCreateKey(user, KEY);
        String before = Advapi32Util.registryValueExists(user, KEY, VALUE)
                ? Advapi32Util.registryGetStringValue(user, KEY, VALUE)
                : "";
        String after = changed(before, Objects.requireNonNull(System.getenv("DOT8_BIN")), arguments[0].equals("add"));
        if (after.equals(before)) {
            return;
        }
        if (after.isEmpty()) {
            Advapi32Util.registryDeleteValue(user, KEY, VALUE);
        } else {
            Advapi32Util.registrySetExpandableStringValue(user, KEY, VALUE, after);
        }
    }

    /** Leaves every other entry exactly as it is, empty ones too. */
    static String changed(String path, String folder, boolean wanted) {
        var entries = new ArrayList<String>(path.isEmpty() ? List.of() : List.of(path.split(";", -1)));
        if (!wanted) {
            entries.removeIf(folder::equalsIgnoreCase);
        } else if (entries.stream().noneMatch(folder::equalsIgnoreCase)) {
            entries.add(folder);
        }
        return String.join(";", entries);
    }
}
