package org.dot8.service.showing;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Map;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;
import org.dot8.service.control.Params;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/** Shows the text that comes over the control socket. */
public final class ShowingService implements Feature, Screen.Layer {
    private final Screen screen;
    private volatile BrailleTable table = BrailleTable.standard();

    public ShowingService(Screen screen) {
        this.screen = screen;
        screen.add(this);
    }

    @Override
    public Change prepare(ConfigSection configuration, BrailleTable newTable) {
        return () -> table = newTable;
    }

    @Override
    public Map<String, Method> methods() {
        return Map.of("show", (params, caller) -> show(params));
    }

    private JsonElement show(Params params) throws IOException {
        String text = params.text("text").orElseThrow(() -> Params.missing("text"));
        int[] letters = text.codePoints().toArray();
        byte[] cells = new byte[letters.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (byte) table.cellOf(letters[i]);
        }
        screen.show(this, new Frame(new DisplaySize(cells.length, 1), Cells.of(cells), text));
        return new JsonPrimitive(true);
    }

    @Override
    public boolean perform(Command command) {
        return false;
    }

    @Override
    public void displaysChanged() {}

    @Override
    public void close() {
        screen.remove(this);
    }
}
