package org.dot8.service.config;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.dot8.core.display.ScreenCode;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;

/**
 * Reads which 8-dot and which 6-dot code a display has; the same for the daemon and for {@code show}.
 *
 * @param opener opens the code to start in
 * @param reserve gives a liblouis table that costs nothing until the user switches to it
 */
public record CodeSettings(ConfigSection.Parser<BrailleCode> opener, Function<String, BrailleCode> reserve) {
    private static final Messages MESSAGES = Messages.of(CodeSettings.class);
    private static final String USUAL_SIX_DOTS = "literary";

    public ScreenCode.Choice read(ConfigSection configuration, Optional<String> flag) throws IOException {
        Optional<BrailleCode> named = named(configuration, flag);
        BrailleTable other =
                configuration.value("eight-dot-table", Tables::load).orElseGet(BrailleTable::standard);
        BrailleTable table = named.orElse(other) instanceof BrailleTable own ? own : other;
        String sixDotName =
                configuration.value("six-dot-table", CodeSettings::louisName).orElse(USUAL_SIX_DOTS);
        return new ScreenCode.Choice(
                table,
                named.filter(BrailleCode::eightDot).orElse(table),
                named.filter(code -> !code.eightDot()).orElseGet(() -> reserve.apply(sixDotName)),
                named.map(code -> !code.eightDot()));
    }

    private Optional<BrailleCode> named(ConfigSection configuration, Optional<String> flag) throws IOException {
        if (flag.isEmpty()) {
            return configuration.value("table", opener);
        }
        configuration.text("table");
        return Optional.of(opener.parse(flag.get()));
    }

    private static String louisName(String name) throws Dot8Exception {
        if (Tables.louisTable(name).isEmpty()) {
            throw MESSAGES.failure("table.eight", name);
        }
        return name;
    }
}
