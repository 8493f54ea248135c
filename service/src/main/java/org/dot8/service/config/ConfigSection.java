package org.dot8.service.config;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.messages.Spelling;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of the configuration file. Each feature reads its own keys; every mistake names the file and the line,
 * and a key that nobody asked for is a mistake too.
 */
public final class ConfigSection {
    private static final Messages MESSAGES = Messages.of(ConfigSection.class);

    /** Turns the text of a value into what it means, or says what is wrong with it. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(String text) throws IOException;
    }

    private final String file;
    private final @Nullable TomlTable table;
    private final Set<String> asked = new HashSet<>();
    private final List<ConfigSection> children = new ArrayList<>();

    ConfigSection(String file, @Nullable TomlTable table) {
        this.file = file;
        this.table = table;
    }

    /** A section with no keys, which spares a daemon without a file the loading of the parser. */
    public static ConfigSection empty() {
        return new ConfigSection("", null);
    }

    /** Returns the keys, for sections whose keys are the user's own names. */
    public List<String> keys() {
        return table == null ? List.of() : List.copyOf(new TreeSet<>(table.keySet()));
    }

    /** Returns a sub-table, which is empty if the file lacks it. Ask for each one once. */
    public ConfigSection section(String key) throws Dot8Exception {
        Object value = raw(key);
        if (value == null) {
            return empty();
        }
        if (!(value instanceof TomlTable inner)) {
            throw mistake(key, MESSAGES.get("type.section", key));
        }
        var child = new ConfigSection(file, inner);
        children.add(child);
        return child;
    }

    public Optional<String> text(String key) throws Dot8Exception {
        return value(key, text -> text);
    }

    /** Reads a string, or a number as its text, and parses it. */
    public <T> Optional<T> value(String key, Parser<T> parser) throws Dot8Exception {
        Object value = raw(key);
        return value == null ? Optional.empty() : Optional.of(parse(key, value, parser));
    }

    /** Reads a list of strings, or a single one, and parses each. */
    public <T> List<T> values(String key, Parser<T> parser) throws Dot8Exception {
        Object value = raw(key);
        if (value == null) {
            return List.of();
        }
        var values = new ArrayList<T>();
        for (Object element : value instanceof TomlArray array ? array.toList() : List.of(value)) {
            values.add(parse(key, element, parser));
        }
        return List.copyOf(values);
    }

    public Optional<Integer> number(String key, int least, int most) throws Dot8Exception {
        Object value = raw(key);
        if (value == null) {
            return Optional.empty();
        }
        if (value instanceof Long number && number >= least && number <= most) {
            return Optional.of(number.intValue());
        }
        throw mistake(key, MESSAGES.get("type.number", key, least, most));
    }

    public Optional<Boolean> flag(String key) throws Dot8Exception {
        Object value = raw(key);
        if (value != null && !(value instanceof Boolean)) {
            throw mistake(key, MESSAGES.get("type.flag", key));
        }
        return Optional.ofNullable((Boolean) value);
    }

    /** Returns a failure that points at the line of a key. */
    public Dot8Exception mistake(String key, String sentence) {
        TomlPosition position = table == null ? null : table.inputPositionOf(List.of(key));
        return position == null ? new Dot8Exception(sentence) : mistakeAt(file, position.line(), sentence);
    }

    static Dot8Exception mistakeAt(String file, int line, String sentence) {
        return MESSAGES.failure("at.line", file, line, sentence);
    }

    /** Call once every feature has read its keys. */
    public void refuseUnknownKeys() throws Dot8Exception {
        for (String key : keys()) {
            if (!asked.contains(key)) {
                String sentence = MESSAGES.get("key.unknown", key, String.join(", ", new TreeSet<>(asked)));
                throw mistake(key, Spelling.withHint(sentence, key, asked));
            }
        }
        for (ConfigSection child : children) {
            child.refuseUnknownKeys();
        }
    }

    private @Nullable Object raw(String key) {
        asked.add(key);
        return table == null ? null : table.get(List.of(key));
    }

    private <T> T parse(String key, Object value, Parser<T> parser) throws Dot8Exception {
        if (!(value instanceof String || value instanceof Number)) {
            throw mistake(key, MESSAGES.get("type.text", key));
        }
        try {
            return parser.parse(value.toString());
        } catch (IOException e) {
            throw mistake(key, Dot8Exception.describe(e));
        }
    }
}
