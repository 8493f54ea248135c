package org.dot8.service.control.records;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.messages.Messages;
import org.dot8.reading.Cue;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Params;
import org.dot8.service.control.RpcException;
import org.dot8.tables.Cells;

/** Frames and cues as the control socket carries them. */
public final class Wire {
    private static final Messages MESSAGES = Messages.of(Wire.class);
    private static final int MOST_CELLS = 65_536;

    private Wire() {}

    public static JsonObject json(DisplaySize size) {
        var json = new JsonObject();
        json.addProperty("columns", size.columns());
        json.addProperty("rows", size.rows());
        if (size.hasSixDots()) {
            json.addProperty("dots", size.dots());
        }
        return json;
    }

    public static DisplaySize size(JsonObject json) {
        int dots = json.has("dots") ? json.get("dots").getAsInt() : 8;
        return new DisplaySize(json.get("columns").getAsInt(), json.get("rows").getAsInt(), dots);
    }

    public static JsonObject json(Frame frame) {
        var json = new JsonObject();
        json.addProperty("columns", frame.size().columns());
        json.addProperty("cells", frame.cells().toUnicode());
        json.addProperty("letters", frame.letters());
        return json;
    }

    public static Frame frame(Params params) throws IOException {
        int columns = params.number("columns", 1, MOST_CELLS).orElseThrow(() -> Params.missing("columns"));
        String cells = params.text("cells").orElseThrow(() -> Params.missing("cells"));
        String letters = params.text("letters").orElse(" ".repeat(cells.length()));
        if (cells.length() > MOST_CELLS
                || cells.length() % columns != 0
                || letters.codePointCount(0, letters.length()) != cells.length()
                || !cells.chars().allMatch(c -> c >= 0x2800 && c <= 0x28FF)) {
            throw new RpcException(RpcException.INVALID_PARAMS, MESSAGES.get("frame.malformed", MOST_CELLS));
        }
        return new Frame(new DisplaySize(columns, cells.length() / columns), Cells.fromUnicode(cells), letters);
    }

    public static void send(Cue cue, Caller caller) {
        if (cue instanceof Cue.Moved moved) {
            var params = new JsonObject();
            params.addProperty("command", moved.move().label());
            caller.send("moved", params);
        } else if (cue instanceof Cue.Resized resized) {
            caller.send("resized", json(resized.size()));
        } else if (cue instanceof Cue.Recoded recoded) {
            var params = new JsonObject();
            params.addProperty("table", recoded.table());
            caller.send("recoded", params);
        } else {
            caller.send("dismissed", new JsonObject());
        }
    }

    /** Returns nothing for what only a newer daemon sends. */
    public static Optional<Cue> cue(String method, JsonObject params) {
        return switch (method) {
            case "moved" ->
                Command.labelled(params.get("command").getAsString())
                        .map(command -> command instanceof Command.Move move ? new Cue.Moved(move) : null);
            case "resized" -> Optional.of(new Cue.Resized(size(params)));
            case "recoded" -> Optional.of(new Cue.Recoded(params.get("table").getAsString()));
            case "dismissed" -> Optional.of(new Cue.Dismissed());
            default -> Optional.empty();
        };
    }
}
