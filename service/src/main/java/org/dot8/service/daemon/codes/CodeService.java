package org.dot8.service.daemon.codes;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.core.display.ScreenCode;
import org.dot8.louis.child.LouisProcess;
import org.dot8.service.config.CodeSettings;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.Tables;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.tables.BrailleCode;

/** Gives the screen its 8-dot and its 6-dot code. {@code table} names the one to start in. */
public final class CodeService implements Feature {

    private final Optional<String> flag;
    private final ScreenCode screenCode;
    private final List<OpenCode> opened = new ArrayList<>();
    private List<BrailleCode> inForce = List.of();

    public CodeService(Optional<String> flag, ScreenCode screenCode) {
        this.flag = flag;
        this.screenCode = screenCode;
    }

    @Override
    public Change prepare(ConfigSection configuration) throws IOException {
        ScreenCode.Choice choice = new CodeSettings(this::open, this::inReserve).read(configuration, flag);
        return () -> {
            inForce = List.of(choice.eightDot(), choice.sixDot());
            screenCode.use(choice);
        };
    }

    /** Ends the child processes of earlier settings, and of those that were refused. */
    public void closeUnused() {
        List<OpenCode> unused =
                opened.stream().filter(open -> !inForce.contains(open.code())).toList();
        unused.forEach(OpenCode::close);
        opened.removeAll(unused);
    }

    @Override
    public void report(JsonObject status, Caller caller) {
        status.addProperty("table", screenCode.name());
    }

    @Override
    public void close() {
        opened.forEach(OpenCode::close);
    }

    private BrailleCode inReserve(String name) {
        String table = Tables.louisTable(name).orElseThrow();
        return keep(new OpenCode(new LouisProcess(name, table, OpenCode.FOR_A_DISPLAY, screenCode::changed)));
    }

    private BrailleCode open(String name) throws IOException {
        return keep(OpenCode.configured(name, OpenCode.FOR_A_DISPLAY, screenCode::changed));
    }

    private BrailleCode keep(OpenCode open) {
        opened.add(open);
        return open.code();
    }
}
