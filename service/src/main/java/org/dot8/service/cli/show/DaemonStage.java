package org.dot8.service.cli.show;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.reading.Cue;
import org.dot8.service.client.ControlClient;
import org.dot8.service.config.Tables;
import org.dot8.service.control.records.Wire;
import org.dot8.tables.BrailleCode;

/** The daemon's displays. A long text stays in this process, and only its keys and frames cross the socket. */
final class DaemonStage implements Stage {
    /** Fits the socket's longest line even if every character must be escaped. */
    static final int LONGEST_LEFT = 100_000;

    private static final Messages MESSAGES = Messages.of(DaemonStage.class);

    private final ControlClient daemon;
    private final DisplaySize size;
    private final String codeName;

    DaemonStage(ControlClient daemon, String codeName) throws IOException {
        this.codeName = codeName;
        this.daemon = daemon;
        size = Wire.size(daemon.call("attach").getAsJsonObject());
    }

    @Override
    public DisplaySize size() {
        return size;
    }

    @Override
    public String codeName() {
        return codeName;
    }

    @Override
    public boolean leave(Book book, BrailleCode code) throws IOException {
        String text = book.text(0, LONGEST_LEFT + 1);
        if (text.length() > LONGEST_LEFT) {
            return false;
        }
        var params = new JsonObject();
        if (code.name().equals(codeName)) {
            params.addProperty("text", text);
        } else if (Tables.needsNoFile(code.name())) {
            params.addProperty("text", text);
            params.addProperty("table", code.name());
        } else {
            // The daemon reads no caller's file, so it gets the cells, which every table passes on unchanged.
            params.addProperty(
                    "text",
                    Pattern.compile("\\V+")
                            .matcher(text)
                            .replaceAll(
                                    line -> code.translate(line.group()).cells().toUnicode()));
        }
        daemon.call("show", params);
        return true;
    }

    @Override
    public void draw(Frame frame) throws IOException {
        daemon.call("draw", Wire.json(frame));
    }

    @Override
    public Cue nextCue() throws IOException {
        Optional<Cue> cue = Optional.empty();
        while (cue.isEmpty()) {
            ControlClient.Notification next = daemon.nextNotification();
            cue = Wire.cue(next.method(), next.params());
        }
        return cue.get();
    }

    @Override
    public String instructions() {
        return MESSAGES.get("instructions.display");
    }

    @Override
    public void close() throws IOException {
        daemon.close();
    }
}
