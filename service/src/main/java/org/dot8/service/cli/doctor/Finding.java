package org.dot8.service.cli.doctor;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dot8.messages.Messages;

/**
 * One thing that the doctor has found.
 *
 * @param details lines to be copied: the commands that mend a problem, or facts for a report
 */
record Finding(Level level, String text, List<String> details) {
    private static final Messages MESSAGES = Messages.of(Finding.class);

    /** In the order of output, so that the first cells show what matters most. */
    enum Level {
        PROBLEM,
        NOTE,
        GOOD
    }

    static Finding problem(String key, Object... arguments) {
        return new Finding(Level.PROBLEM, MESSAGES.get(key, arguments), List.of());
    }

    static Finding note(String key, Object... arguments) {
        return new Finding(Level.NOTE, MESSAGES.get(key, arguments), List.of());
    }

    static Finding good(String key, Object... arguments) {
        return new Finding(Level.GOOD, MESSAGES.get(key, arguments), List.of());
    }

    /** Makes one word of a command out of a name that may hold anything. */
    static String quoted(Object name) {
        String text = name.toString();
        return text.matches("[\\w@%:./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    Finding with(String... lines) {
        return new Finding(
                level, text, Stream.concat(details.stream(), Stream.of(lines)).toList());
    }

    Stream<String> lines() {
        return Stream.concat(
                Stream.of(MESSAGES.get("level." + levelName(), text)),
                details.stream().map(line -> "  " + line));
    }

    JsonObject toJson() {
        var lines = new JsonArray();
        details.forEach(lines::add);
        var json = new JsonObject();
        json.addProperty("level", levelName());
        json.addProperty("text", text);
        json.add("details", lines);
        return json;
    }

    private String levelName() {
        return level.name().toLowerCase(Locale.ROOT);
    }
}
