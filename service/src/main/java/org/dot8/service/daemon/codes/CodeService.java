package org.dot8.service.daemon.codes;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.core.display.ScreenCode;
import org.dot8.louis.child.LouisProcess;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.Tables;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;

/** Gives the screen its 8-dot and its 6-dot code. {@code table} names the one to start in. */
public final class CodeService implements Feature {
    private static final Messages MESSAGES = Messages.of(CodeService.class);
    private static final String USUAL_SIX_DOTS = "literary";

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
        Optional<BrailleCode> named = named(configuration);
        BrailleTable other =
                configuration.value("eight-dot-table", Tables::load).orElseGet(BrailleTable::standard);
        BrailleTable table = named.orElse(other) instanceof BrailleTable own ? own : other;
        BrailleCode eightDot = named.filter(BrailleCode::eightDot).orElse(table);
        BrailleCode sixDot = sixDot(configuration, named.filter(code -> !code.eightDot()));
        var choice = new ScreenCode.Choice(table, eightDot, sixDot, named.map(code -> !code.eightDot()));
        return () -> {
            inForce = List.of(eightDot, sixDot);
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

    private Optional<BrailleCode> named(ConfigSection configuration) throws IOException {
        if (flag.isEmpty()) {
            return configuration.value("table", this::open);
        }
        configuration.text("table");
        return Optional.of(open(flag.get()));
    }

    /** One that is only held in reserve gets no process until the user switches to it. */
    private BrailleCode sixDot(ConfigSection configuration, Optional<BrailleCode> named) throws IOException {
        Optional<BrailleCode> configured = configuration.value("six-dot-table", this::inReserve);
        return named.orElse(configured.isPresent() ? configured.get() : inReserve(USUAL_SIX_DOTS));
    }

    private BrailleCode inReserve(String name) throws IOException {
        String table = Tables.louisTable(name).orElseThrow(() -> MESSAGES.failure("table.eight", name));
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
