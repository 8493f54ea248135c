package org.dot8.service.embossing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Feature;
import org.dot8.tables.BrailleTable;

/** The daemon's embossers. */
public final class EmbossingService implements Feature {
    /** Touches nothing yet: another daemon may turn out to be running. */
    public EmbossingService(EmbossingOptions options, Path stateFolder) throws IOException {}

    /** Words the {@code embossers} of a status. */
    public static List<String> sentences(JsonArray embossers) {
        return List.of();
    }

    @Override
    public Change prepare(ConfigSection configuration, BrailleTable table) {
        return () -> {};
    }

    @Override
    public void report(JsonObject status, Caller caller) {
        status.add("embossers", new JsonArray());
    }

    @Override
    public void close() {}
}
