package org.dot8.service.daemon.brlapi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dot8.brlapi.AccessRule;
import org.dot8.brlapi.Address;
import org.dot8.brlapi.Doorman;
import org.dot8.brlapi.Doors;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.CursorSettings;
import org.dot8.service.config.UsageException;

/**
 * The sections {@code [brlapi]} and {@code [cursor]}, with the flags on top.
 *
 * @param named whether the user chose the addresses
 */
record BrlApiSettings(
        List<Address> addresses, boolean named, Doorman doorman, boolean followsTerminal, CursorStyle cursor) {
    static BrlApiSettings read(ConfigSection configuration, BrlApiFlags flags, Doors doors) throws IOException {
        ConfigSection section = configuration.section("brlapi");
        List<List<Address>> addresses = values(section, "listen", flags.addresses(), Address::parse);
        List<AccessRule> rules = values(section, "auth", flags.rules(), AccessRule::parse);
        return new BrlApiSettings(
                addresses.isEmpty()
                        ? List.of(doors.standard())
                        : addresses.stream().flatMap(List::stream).distinct().toList(),
                !addresses.isEmpty(),
                new Doorman(rules.isEmpty() ? doors.defaultRules() : rules),
                section.flag("follow-terminal").orElse(true),
                CursorSettings.read(configuration));
    }

    private static <T> List<T> values(
            ConfigSection section, String key, List<String> given, ConfigSection.Parser<T> parser) throws IOException {
        if (given.isEmpty()) {
            return section.values(key, parser);
        }
        section.values(key, overridden -> overridden);
        var values = new ArrayList<T>();
        for (String flag : given) {
            try {
                values.add(parser.parse(flag));
            } catch (Dot8Exception e) {
                throw new UsageException(e);
            }
        }
        return values;
    }
}
