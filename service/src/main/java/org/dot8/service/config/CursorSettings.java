package org.dot8.service.config;

import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.core.keys.Command;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The section {@code [cursor]}, which holds for screen readers and for the console. */
public final class CursorSettings {
    private static final Messages MESSAGES = Messages.of(CursorSettings.class);

    private CursorSettings() {}

    public static CursorStyle read(ConfigSection configuration) throws Dot8Exception {
        ConfigSection section = configuration.section("cursor");
        CursorStyle usual = CursorStyle.DEFAULT;
        return new CursorStyle(
                section.value("dots", CursorSettings::cell).orElse(usual.dots()),
                section.flag("blink").orElse(usual.blinks()),
                section.number("blink-period", CursorStyle.SHORTEST_PERIOD, CursorStyle.LONGEST_PERIOD)
                        .orElse(usual.periodMillis()),
                section.number("blink-percent", 1, 99).orElse(usual.percentUp()));
    }

    private static int cell(String dots) throws Dot8Exception {
        return Command.Dots.numbered(dots)
                .orElseThrow(() -> MESSAGES.failure("cursor.dots", dots))
                .cell();
    }
}
