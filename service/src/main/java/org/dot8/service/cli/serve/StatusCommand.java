package org.dot8.service.cli.serve;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dot8.messages.Messages;
import org.dot8.service.cli.JsonOption;
import org.dot8.service.client.ControlClient;
import org.dot8.service.control.records.BrlApiReport;
import org.dot8.service.control.records.ConsoleReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tells how the daemon is doing. */
@Command(name = "status")
public final class StatusCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(StatusCommand.class);

    @Mixin
    JsonOption json;

    @Override
    public Integer call() throws IOException {
        try (ControlClient daemon = ControlClient.connect()) {
            JsonObject status = daemon.call("status").getAsJsonObject();
            json.print(status, () -> sentences(status));
        }
        return 0;
    }

    private static List<String> sentences(JsonObject status) {
        var sentences = new ArrayList<String>();
        sentences.add(MESSAGES.get(
                "running",
                status.get("version").getAsString(),
                status.get("table").getAsString()));
        sentences.addAll(DevicesCommand.sentences(status));
        sentences.add(BrlApiReport.sentence(status.getAsJsonObject("brlapi")));
        ConsoleReport.in(status).sentence().ifPresent(sentences::add);
        return sentences;
    }
}
