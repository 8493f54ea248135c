package org.dot8.service.embossing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dot8.core.device.DeviceSpec;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.UsageException;
import picocli.CommandLine.Option;

/** The options of {@code serve} that concern embossers, as a picocli mixin. */
public final class EmbossingOptions {
    private static final Messages MESSAGES = Messages.of(EmbossingOptions.class);

    @Option(names = "--embosser", paramLabel = "NAME=SPEC")
    List<String> embossers = new ArrayList<>();

    @Option(names = "--receive", paramLabel = "EMBOSSER=serial:PATH")
    List<String> receive = new ArrayList<>();

    Map<String, DeviceSpec> devices() throws UsageException {
        var devices = new HashMap<String, DeviceSpec>();
        for (String embosser : embossers) {
            String[] parts = embosser.split("=", 2);
            if (parts.length < 2 || parts[0].contains("@")) {
                throw new UsageException(MESSAGES.get("name.missing", embosser));
            }
            if (!EmbosserConfig.isName(parts[0])) {
                throw new UsageException(MESSAGES.get("name.malformed", parts[0]));
            }
            if (devices.put(parts[0], spec(parts[1])) != null) {
                throw new UsageException(MESSAGES.get("name.twice", parts[0]));
            }
        }
        return devices;
    }

    private static DeviceSpec spec(String text) throws UsageException {
        try {
            return EmbosserConfig.parseAddressed(text);
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
    }
}
