package org.dot8.platform.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.WinReg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the user has set in Windows and in NVDA, as far as it bears on dot8. */
public final class UserSettings {
    /** The installer writes the same value. */
    private static final String RUN = "Software\\Microsoft\\Windows\\CurrentVersion\\Run";

    private static final String NAME = "dot8";
    private static final Pattern DISPLAY = Pattern.compile("display\\s*=\\s*\"?([^\"]*)\"?");

    private UserSettings() {}

    public static boolean startsAtLogon() {
        return Advapi32Util.registryValueExists(WinReg.HKEY_CURRENT_USER, RUN, NAME);
    }

    public static String commandToStartAtLogon() {
        Path daemon = Path.of(System.getProperty("java.home")).resolveSibling("bin\\dot8w.exe");
        return "reg add HKCU\\" + RUN + " /v " + NAME + " /d \"\\\"" + daemon + "\\\" serve\"";
    }

    /** Returns the Braille driver in the settings of an installed NVDA; nothing if there are none. */
    public static Optional<String> displayDriverOfNvda() {
        try {
            Path settings = WindowsStorage.applicationData("APPDATA", "Roaming").resolve("nvda\\nvda.ini");
            return Optional.of(displayDriver(new String(Files.readAllBytes(settings), UTF_8)));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** NVDA stores only what differs from its defaults. */
    private static String displayDriver(String settings) {
        return settings.lines()
                .map(String::strip)
                .dropWhile(line -> !line.endsWith("[braille]"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("["))
                .map(DISPLAY::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .findFirst()
                .orElse("auto");
    }
}
