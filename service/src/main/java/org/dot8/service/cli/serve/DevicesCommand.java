package org.dot8.service.cli.serve;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dot8.service.cli.JsonOption;
import org.dot8.service.client.ControlClient;
import org.dot8.service.control.records.DisplayReport;
import org.dot8.service.control.records.EmbosserReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the daemon's devices or, with no daemon, the displays that are plugged in. */
@Command(name = "devices")
public final class DevicesCommand implements Callable<Integer> {
    @Mixin
    JsonOption json;

    @Override
    public Integer call() throws IOException {
        JsonObject devices = devices();
        json.print(devices, () -> sentences(devices));
        return 0;
    }

    static List<String> sentences(JsonObject devices) {
        var sentences = new ArrayList<>(DisplayReport.sentences(devices.getAsJsonArray("displays")));
        sentences.addAll(EmbosserReport.sentences(devices));
        return sentences;
    }

    private static JsonObject devices() throws IOException {
        Optional<ControlClient> found = ControlClient.find();
        if (found.isPresent()) {
            try (ControlClient daemon = found.get()) {
                return daemon.call("devices").getAsJsonObject();
            }
        }
        var devices = new JsonObject();
        devices.add("displays", DisplayReport.pluggedIn());
        devices.add("embossers", new JsonArray());
        return devices;
    }
}
