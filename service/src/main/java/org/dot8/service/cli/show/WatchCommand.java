package org.dot8.service.cli.show;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.display.Frame;
import org.dot8.messages.Messages;
import org.dot8.service.client.ControlClient;
import org.dot8.service.client.ControlClient.Notification;
import org.dot8.service.control.Params;
import org.dot8.service.control.records.Wire;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Follows what the daemon's displays show, and the keys that are pressed on them. */
@Command(name = "watch")
public final class WatchCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(WatchCommand.class);

    enum Notation {
        UNICODE,
        DOTS
    }

    @Option(names = "--to", paramLabel = "unicode|dots")
    Notation to = Notation.UNICODE;

    @Option(names = "--json")
    boolean json;

    @Override
    public Integer call() throws IOException {
        try (ControlClient daemon = ControlClient.connect()) {
            daemon.call("watch");
            while (!System.out.checkError()) {
                System.out.print(describe(daemon.nextNotification()));
            }
        }
        return 0;
    }

    private String describe(Notification event) throws IOException {
        JsonObject params = event.params();
        if (json) {
            params.addProperty("event", event.method());
            return params + "\n";
        }
        return switch (event.method()) {
            case "frame" -> describe(Wire.frame(new Params(params)));
            case "key" ->
                MESSAGES.get(
                                "watch.key",
                                params.get("keys").getAsString(),
                                params.get("command").getAsString()) + "\n";
            default -> "";
        };
    }

    private String describe(Frame frame) {
        if (to == Notation.UNICODE) {
            return VirtualDisplay.draw(frame);
        }
        var text = new StringBuilder();
        for (int row = 0; row < frame.size().rows(); row++) {
            text.append(frame.row(row).toDots().replaceFirst("( 0)++$", "")).append('\n');
            text.append(VirtualDisplay.letters(frame, row)).append('\n');
        }
        return text.toString();
    }
}
