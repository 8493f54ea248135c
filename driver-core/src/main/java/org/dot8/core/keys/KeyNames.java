package org.dot8.core.keys;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * The keys that a family of displays has, for reading the chords that users write.
 *
 * @param entries names, and ranges of them such as {@code Dot1..8}
 */
public record KeyNames(List<String> entries) {
    private static final Messages MESSAGES = Messages.of(KeyNames.class);
    private static final Pattern RANGE = Pattern.compile("(\\D+)(\\d+)\\.\\.(\\d+)");
    private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d{1,9})");

    public KeyNames {
        entries = List.copyOf(entries);
    }

    /** Writes a chord as the manual does: the dots after other keys, and routing keys last. */
    public static String spell(Collection<String> chord) {
        return chord.stream()
                .sorted(Comparator.comparing((String key) -> key.startsWith(Chords.ROUTE) || key.equals(Chords.ANY))
                        .thenComparing(key -> key.startsWith("Dot"))
                        .thenComparing(Comparator.naturalOrder()))
                .collect(Collectors.joining("+"));
    }

    /** Reads keys joined by {@code +}. Case and hyphens do not count, so {@code pan-left} is {@code PanLeft}. */
    public Set<String> chord(String text) throws Dot8Exception {
        var keys = new HashSet<String>();
        for (String written : text.split("\\+", -1)) {
            String plain = written.strip().replace("-", "");
            keys.add(entries.stream()
                    .flatMap(entry -> match(entry, plain).stream())
                    .findFirst()
                    .orElseThrow(() -> MESSAGES.failure("key.unknown", written.strip(), this)));
        }
        return Set.copyOf(keys);
    }

    /** Lists the entries, without the names that a range covers, and those that stand for many keys. */
    @Override
    public String toString() {
        return entries.stream()
                .filter(name -> !name.equals(Chords.ROUTE) && !name.equals(Chords.ANY))
                .filter(name -> entries.stream()
                        .noneMatch(other ->
                                !other.equals(name) && match(other, name).isPresent()))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> match(String entry, String written) {
        Matcher range = RANGE.matcher(entry);
        Matcher key = NUMBERED.matcher(written);
        if (!range.matches()) {
            return Optional.of(entry).filter(written::equalsIgnoreCase);
        }
        if (!key.matches() || !key.group(1).equalsIgnoreCase(range.group(1))) {
            return Optional.empty();
        }
        int number = Integer.parseInt(key.group(2));
        return number >= Integer.parseInt(range.group(2)) && number <= Integer.parseInt(range.group(3))
                ? Optional.of(range.group(1) + number)
                : Optional.empty();
    }
}
