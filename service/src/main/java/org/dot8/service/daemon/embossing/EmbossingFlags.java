package org.dot8.service.daemon.embossing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dot8.core.device.DeviceSpec;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.config.UsageException;

/** What the command line says of embossers. */
public record EmbossingFlags(List<String> embossers, List<String> receive) {
    private static final Messages MESSAGES = Messages.of(EmbossingFlags.class);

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
