package org.dot8.adapters.display.report;

import java.util.Locale;
import java.util.Optional;
import org.dot8.core.display.DisplaySize;

/** The keys that the owner is asked for. Those that every display has come first. */
enum Question {
    PAN_LEFT,
    PAN_RIGHT,
    FIRST_ROUTING_KEY,
    LAST_ROUTING_KEY,
    DOT_1,
    SPACE,
    OTHER_KEYS;

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the command that the key must give. What a dot key gives depends on the display's mode. */
    Optional<String> command(DisplaySize size) {
        return switch (this) {
            case PAN_LEFT, PAN_RIGHT -> Optional.of(word());
            case FIRST_ROUTING_KEY -> Optional.of("route-0");
            case LAST_ROUTING_KEY -> Optional.of("route-" + (size.cells() - 1));
            default -> Optional.empty();
        };
    }
}
