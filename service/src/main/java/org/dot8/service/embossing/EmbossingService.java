package org.dot8.service.embossing;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dot8.core.device.DeviceSpec;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;
import org.dot8.tables.BrailleTable;

/** The daemon's embossing: its settings, its socket methods and its part of the status. */
public final class EmbossingService implements Feature {
    private final Map<String, DeviceSpec> namedDevices;
    private final PrintRoom room;
    private final Receivers receivers;

    /** Touches nothing yet: another daemon may turn out to be running. */
    public EmbossingService(EmbossingOptions options, Path stateFolder) throws IOException {
        namedDevices = options.devices();
        room = new PrintRoom(stateFolder.resolve("spool"));
        receivers = new Receivers(options.receive, room);
    }

    @Override
    public Change prepare(ConfigSection configuration, BrailleTable table) throws IOException {
        List<EmbosserConfig> embossers = EmbosserConfig.readAll(configuration, namedDevices);
        List<ReceiverConfig> lines = receivers.read(configuration, embossers);
        return () -> {
            room.equip(embossers);
            receivers.listenOn(lines);
        };
    }

    @Override
    public Map<String, Method> methods() {
        return new JobMethods(room).byName();
    }

    @Override
    public void report(JsonObject status, Caller caller) {
        EmbosserReport.write(room, caller, status);
        receivers.report(status);
    }

    @Override
    public void close() throws IOException {
        receivers.close();
        room.close();
    }
}
