package org.dot8.core.display;

import java.io.IOException;

/** How the display at one port is doing. */
public sealed interface DisplayStatus {
    DisplayPort port();

    record Opening(DisplayPort port) implements DisplayStatus {}

    record Greeting(DisplayPort port) implements DisplayStatus {}

    record Online(DisplayPort port, String model, DisplaySize size) implements DisplayStatus {}

    record Offline(DisplayPort port, IOException problem) implements DisplayStatus {}
}
