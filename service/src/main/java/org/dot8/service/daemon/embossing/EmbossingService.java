package org.dot8.service.daemon.embossing;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dot8.core.device.DeviceSpec;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.service.control.Method;

/** The daemon's embossing: its settings, its socket methods and its part of the status. */
public final class EmbossingService implements Feature {
    private final Map<String, DeviceSpec> namedDevices;
    private final Workshop workshop;
    private final Receivers receivers;

    /** Touches nothing yet: another daemon may turn out to be running. */
    public EmbossingService(EmbossingFlags flags, Path stateFolder) throws IOException {
        namedDevices = flags.devices();
        workshop = new Workshop(stateFolder.resolve("spool"));
        receivers = new Receivers(flags.receive(), workshop);
    }

    @Override
    public Change prepare(ConfigSection configuration) throws IOException {
        List<EmbosserConfig> embossers = EmbosserConfig.readAll(configuration, namedDevices);
        List<ReceiverConfig> lines = receivers.read(configuration, embossers);
        return () -> {
            workshop.equip(embossers);
            receivers.listenOn(lines);
        };
    }

    @Override
    public Map<String, Method> methods() {
        return new JobMethods(workshop).byName();
    }

    @Override
    public void report(JsonObject status, Caller caller) {
        EmbosserStatus.write(workshop, caller, status);
        receivers.report(status);
    }

    @Override
    public void close() throws IOException {
        receivers.close();
        workshop.close();
    }
}
