package org.dot8.adapters.display;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyNames;
import org.junit.jupiter.api.Test;

class KeysManualTest {
    private static final Path MAPS = Path.of("src/main/resources/org/dot8/adapters/display");
    private static final String END_OF_PROSE = "-->\n";

    @Test
    void listsEveryFamilysBindings() throws IOException {
        String page = Files.readString(Path.of("../docs/keys.md"));
        var expected = new StringBuilder(page.substring(0, page.indexOf(END_OF_PROSE) + END_OF_PROSE.length()));
        KeyMap shared = KeyMap.parse(Files.readAllLines(MAPS.resolve("chords.keys")));
        expected.append("\n### Every Braille keyboard\n").append(table(shared, binding -> true));
        for (String driver : drivers()) {
            KeyMap map = KeyMaps.builtIn(driver).orElseThrow();
            expected.append("\n### ").append(driver).append('\n');
            expected.append(table(map, binding -> !shared.bindings().entrySet().contains(binding)));
            expected.append(wrapped("Keys: " + map.names() + "." + aliases(map)));
        }
        Files.writeString(Path.of("target/keys.md"), expected);

        assertThat(page)
                .as("docs/keys.md; copy device-adapters/target/keys.md over it")
                .isEqualTo(expected.toString());
    }

    private static List<String> drivers() throws IOException {
        try (Stream<Path> files = Files.list(MAPS)) {
            return files.map(file -> file.getFileName().toString().replace(".keys", ""))
                    .filter(name -> KeyMaps.builtIn(name).isPresent())
                    .sorted()
                    .toList();
        }
    }

    private static String table(KeyMap map, Predicate<Map.Entry<Set<String>, Optional<Command>>> listed) {
        var table = new StringBuilder("\n| Command | Keys |\n| --- | --- |\n");
        var labels =
                new LinkedHashSet<>(Command.named().stream().map(Command::label).toList());
        map.bindings().values().stream().map(KeysManualTest::label).sorted().forEach(labels::add);
        for (String label : labels) {
            String chords = map.bindings().entrySet().stream()
                    .filter(binding ->
                            listed.test(binding) && label(binding.getValue()).equals(label))
                    .map(binding -> KeyNames.spell(binding.getKey()))
                    .sorted()
                    .collect(joining(", "));
            if (!chords.isEmpty()) {
                table.append("| `%s` | %s |\n".formatted(label, chords));
            }
        }
        return table.toString();
    }

    private static String label(Optional<Command> command) {
        return command.map(Command::label).orElse("none");
    }

    private static String aliases(KeyMap map) {
        return map.aliases().isEmpty()
                ? ""
                : new TreeSet<>(map.aliases().keySet())
                        .stream()
                                .map(key -> key + " as " + map.aliases().get(key))
                                .collect(joining(
                                        ", ", " Where a chord is not bound, these keys count as others: ", "."));
    }

    private static String wrapped(String paragraph) {
        return "\n" + paragraph.replaceAll("(.{1,120})(?: |$)", "$1\n");
    }
}
