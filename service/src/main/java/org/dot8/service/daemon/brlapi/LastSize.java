package org.dot8.service.daemon.brlapi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.device.Threads;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Screen;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the display's size across restarts. A screen reader asks for it once, often before the display is switched on.
 * It is only a guess, so a file that cannot be read or written is passed over.
 */
public final class LastSize implements Screen.Observer {
    private static final Logger LOG = LoggerFactory.getLogger(LastSize.class);
    private static final String HEADER = "dot8-display-size 1\n";
    private static final Pattern CONTENT = Pattern.compile(HEADER + "([1-9]\\d{0,2}) ([1-9]\\d?)\n");

    private final Path folder;
    private final Path file;
    private volatile DisplaySize size = DisplaySize.COMMON;

    private LastSize(Path folder) {
        this.folder = folder;
        file = folder.resolve("display-size");
    }

    public static void keep(Screen screen, Path stateFolder) {
        var last = new LastSize(stateFolder);
        try {
            Matcher saved = CONTENT.matcher(Files.readString(last.file, US_ASCII));
            if (saved.matches()) {
                screen.expect(new DisplaySize(Integer.parseInt(saved.group(1)), Integer.parseInt(saved.group(2))));
            }
        } catch (IOException e) {
            LOG.debug("No size of an earlier display: {}", e.toString());
        }
        last.size = screen.size();
        screen.observe(last);
    }

    @Override
    public void frameShown(Frame frame) {
        if (!frame.size().equals(size)) {
            size = frame.size();
            Threads.start("display-size", this::save);
        }
    }

    private synchronized void save() {
        try {
            Files.createDirectories(folder);
            Files.writeString(file, HEADER + size.columns() + " " + size.rows() + "\n", US_ASCII);
        } catch (IOException e) {
            LOG.debug("The display's size was not saved: {}", e.toString());
        }
    }
}
