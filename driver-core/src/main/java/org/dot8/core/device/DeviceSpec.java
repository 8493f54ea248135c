package org.dot8.core.device;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * A device as the user names it: {@code DRIVER@TRANSPORT:LOCATION?OPTION=VALUE&...}. Parts that were left out are
 * empty, so {@code auto} and {@code virtual} are drivers without a transport.
 */
public record DeviceSpec(String driver, String transport, String location, Map<String, String> options) {
    private static final Messages MESSAGES = Messages.of(DeviceSpec.class);
    private static final Pattern FORM = Pattern.compile("([a-z0-9-]+)(?:@([a-z]+)(?::([^?\\x00]+))?)?(?:\\?(.+))?");

    public DeviceSpec {
        options = Map.copyOf(options);
    }

    public static DeviceSpec parse(String text) throws Dot8Exception {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw MESSAGES.failure("spec.malformed", text);
        }
        var options = new TreeMap<String, String>();
        if (parts.group(4) != null) {
            for (String option : parts.group(4).split("&", -1)) {
                int equals = option.indexOf('=');
                if (equals < 1 || options.put(option.substring(0, equals), option.substring(equals + 1)) != null) {
                    throw MESSAGES.failure("spec.option.malformed", option, text);
                }
            }
        }
        return new DeviceSpec(parts.group(1), groupOrEmpty(parts, 2), groupOrEmpty(parts, 3), options);
    }

    private static String groupOrEmpty(Matcher parts, int group) {
        return parts.group(group) == null ? "" : parts.group(group);
    }

    /** Refuses any other option, which would otherwise be a silent typing mistake. */
    public void allowOnly(Collection<String> known) throws Dot8Exception {
        for (String name : options.keySet()) {
            if (!known.contains(name)) {
                throw known.isEmpty()
                        ? MESSAGES.failure("spec.option.none", name, this)
                        : MESSAGES.failure("spec.option.unknown", name, this, String.join(", ", new TreeSet<>(known)));
            }
        }
    }

    public int number(String option, int least, int most, int otherwise) throws Dot8Exception {
        String value = options.get(option);
        if (value == null) {
            return otherwise;
        }
        int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
        if (number < least || number > most) {
            throw MESSAGES.failure("spec.option.range", option, value, least, most);
        }
        return number;
    }

    /** Reads an option whose values are the constants of an enum, in lower case. */
    public <E extends Enum<E>> E choice(String option, E otherwise) throws Dot8Exception {
        E[] constants = otherwise.getDeclaringClass().getEnumConstants();
        List<String> names = Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return oneOf(option, names).map(name -> constants[names.indexOf(name)]).orElse(otherwise);
    }

    public Optional<String> oneOf(String option, List<String> names) throws Dot8Exception {
        String value = options.get(option);
        if (value != null && !names.contains(value)) {
            throw MESSAGES.failure("spec.option.choice", option, value, String.join(", ", names));
        }
        return Optional.ofNullable(value);
    }

    @Override
    public String toString() {
        String query =
                new TreeMap<>(options).entrySet().stream().map(Object::toString).collect(Collectors.joining("&"));
        return driver + prefixed("@", transport) + prefixed(":", location) + prefixed("?", query);
    }

    private static String prefixed(String prefix, String part) {
        return part.isEmpty() ? "" : prefix + part;
    }
}
