package org.dot8.service.cli.show;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dot8.adapters.display.KeyMaps;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.keys.KeyNames;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.client.ControlClient;
import org.dot8.service.config.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Presses keys on the daemon's virtual display. */
@Command(name = "press")
public final class PressCommand implements Callable<Integer> {
    @Parameters(paramLabel = "KEYS", arity = "1..*", descriptionKey = "chords")
    List<String> chords = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        checkAll();
        try (ControlClient daemon = ControlClient.connect()) {
            for (String chord : chords) {
                var params = new JsonObject();
                params.addProperty("keys", chord);
                daemon.call("press", params);
            }
        }
        return 0;
    }

    /** A mistake in the last chord must not leave the first ones typed. */
    private void checkAll() throws UsageException {
        KeyNames names = KeyMaps.builtIn(VirtualDisplay.DRIVER).orElseThrow().names();
        try {
            for (String chord : chords) {
                names.chord(chord);
            }
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
    }
}
