package org.dot8.service.daemon.embossing;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.adapters.embosser.FarEmbosser;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.DeviceSpec;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;
import org.dot8.text.Encodings;
import org.dot8.text.TextInput;

/**
 * A serial line that brings jobs for an embosser: {@code EMBOSSER=serial:PATH?OPTION=VALUE}.
 *
 * @param encoding the code of the text that other equipment sends
 */
record ReceiverConfig(String embosser, Path port, SerialSettings line, String encoding) {
    private static final Messages MESSAGES = Messages.of(ReceiverConfig.class);
    private static final Pattern FORM = Pattern.compile("([^=]+)=(serial:[^?].*)");

    static ReceiverConfig parse(String text) throws Dot8Exception {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw MESSAGES.failure("receive.malformed", text);
        }
        DeviceSpec spec = DeviceSpec.parse("dot8@" + parts.group(2));
        var options = new HashSet<>(SerialSettings.OPTIONS);
        options.add("encoding");
        spec.allowOnly(options);
        SerialSettings line = FarEmbosser.LINE.overriddenBy(spec);
        if (line.flow() == SerialSettings.Flow.XONXOFF) {
            throw MESSAGES.failure("receive.xonxoff");
        }
        String encoding = spec.options().getOrDefault("encoding", TextInput.AUTO);
        if (!encoding.equals(TextInput.AUTO)) {
            Encodings.charset(encoding);
        }
        return new ReceiverConfig(
                parts.group(1), Platform.current().devices().serialPorts().named(spec.location()), line, encoding);
    }
}
