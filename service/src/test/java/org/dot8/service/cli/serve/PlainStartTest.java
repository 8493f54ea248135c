package org.dot8.service.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class PlainStartTest {
    static Stream<String> optionsWithAValue() {
        return new CommandLine(new ServeCommand())
                .getCommandSpec().options().stream()
                        .filter(option -> option.arity().max() > 0)
                        .map(OptionSpec::longestName);
    }

    @ParameterizedTest
    @MethodSource("optionsWithAValue")
    void readsAnOptionAsPicocliDoes(String option) {
        assertThat(PlainStart.read("serve", option, "a b=c").orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(CommandLine.populateCommand(new ServeCommand(), option, "a b=c"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "show",
                "serve --help",
                "serve --tabel uk",
                "serve --table --help",
                "serve --table uk --table be",
                "serve --trace --verbose",
                "serve --config \0"
            })
    void leavesTheRestToPicocli(String line) {
        assertThat(PlainStart.read(line.split(" "))).isEmpty();
    }
}
