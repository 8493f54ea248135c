package org.dot8.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.dot8.service.rig.Dot8;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Keeps the two languages alike, in every module. */
class MessagesTest {
    private static final Pattern ARGUMENT = Pattern.compile("%(?:(\\d+)\\$)?[-#+0,(]*\\d*(?:\\.\\d+)?([a-zA-Z%])");
    private static final Pattern KEY =
            Pattern.compile("\\bMESSAGES\\.(?:get|own|failure)\\(\\s*(?:\\w+,\\s*)?\"([\\w.-]+)\"[,)]");

    static Set<Path> folders() throws IOException {
        try (Stream<Path> files = Files.find(Dot8.CHECKOUT, 12, (file, attributes) -> isBundle(file))) {
            return files.map(Path::getParent).collect(Collectors.toCollection(TreeSet::new));
        }
    }

    @ParameterizedTest
    @MethodSource("folders")
    void bothLanguagesHaveTheSameKeysAndArguments(Path folder) throws IOException {
        Map<String, String> english = read(folder.resolve("messages.properties"));
        Map<String, String> russian = read(folder.resolve("messages_ru.properties"));
        assertThat(russian.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        SoftAssertions.assertSoftly(softly -> english.forEach((key, text) -> {
            softly.assertThat(arguments(russian.get(key))).as(key).isEqualTo(arguments(text));
            if (text.matches(".*\\b[a-z]{3,} [a-z]{3,}\\b.*")) {
                softly.assertThat(russian.get(key)).as(key).containsPattern("[а-я]");
            }
        }));
    }

    @Test
    void everySentenceThatTheCodeAsksForIsInItsPackage() throws IOException {
        var missing = new TreeSet<String>();
        try (Stream<Path> files = Files.walk(Dot8.CHECKOUT)) {
            for (Path source : files.filter(MessagesTest::isSource).toList()) {
                Path bundle = Path.of(source.toString().replace("/src/main/java/", "/src/main/resources/"))
                        .resolveSibling("messages.properties");
                Set<String> keys = Files.exists(bundle) ? read(bundle).keySet() : Set.of();
                KEY.matcher(Files.readString(source))
                        .results()
                        .filter(use -> !keys.contains(use.group(1)))
                        .forEach(use -> missing.add(source.getFileName() + ": " + use.group(1)));
            }
        }
        assertThat(missing).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void everyCommandAndOptionHasHelp(String language) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            Map<String, String> help = new TreeMap<>();
            collectHelp(Main.dispatcher().described(), help);
            assertThat(help).containsKeys("dot8", "dot8 serve", "dot8 print --copies");
            String letters = language.equals("ru") ? ".*[а-я].*" : ".*[a-z].*";
            assertThat(help.keySet().stream().filter(name -> !help.get(name).matches(letters)))
                    .isEmpty();
        } finally {
            Locale.setDefault(before);
        }
    }

    private static void collectHelp(CommandLine command, Map<String, String> help) {
        CommandSpec spec = command.getCommandSpec();
        if (spec.usageMessage().hidden()) {
            return;
        }
        help.put(spec.qualifiedName(), String.join(" ", spec.usageMessage().description()));
        for (ArgSpec argument : spec.args()) {
            String name = argument instanceof CommandLine.Model.OptionSpec option
                    ? option.longestName()
                    : argument.paramLabel();
            if (!argument.hidden()) {
                help.put(spec.qualifiedName() + " " + name, String.join(" ", argument.description()));
            }
        }
        command.getSubcommands().values().forEach(subcommand -> collectHelp(subcommand, help));
    }

    private static boolean isSource(Path file) {
        return Dot8.CHECKOUT.relativize(file).toString().matches("[^/]+/src/main/java/.*\\.java");
    }

    private static boolean isBundle(Path file) {
        return Dot8.CHECKOUT
                .relativize(file)
                .toString()
                .matches("[^/]+/src/main/resources/.*/messages[^/]*\\.properties");
    }

    /** Refuses a repeated key, of which the JDK would silently take the last. */
    private static Map<String, String> read(Path file) throws IOException {
        var texts = new TreeMap<String, String>();
        try (Reader in = Files.newBufferedReader(file)) {
            new Properties() {
                @Override
                public synchronized Object put(Object key, Object text) {
                    assertThat(texts.put((String) key, (String) text))
                            .as("%s is repeated in %s", key, file)
                            .isNull();
                    return null;
                }
            }.load(in);
        }
        return texts;
    }

    /** Returns each argument's position and conversion, such as {@code 2d}. */
    private static Set<String> arguments(String text) {
        var arguments = new TreeSet<String>();
        int next = 1;
        for (MatchResult each : ARGUMENT.matcher(text).results().toList()) {
            if (!"n%".contains(each.group(2))) {
                arguments.add((each.group(1) == null ? String.valueOf(next++) : each.group(1)) + each.group(2));
            }
        }
        return arguments;
    }
}
