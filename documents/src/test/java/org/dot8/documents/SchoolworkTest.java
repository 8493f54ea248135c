package org.dot8.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.messages.Dot8Exception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents whose meaning lies in their markup. The cases are in {@code schoolwork.txt}. */
class SchoolworkTest {
    private final Readings read = new Readings();

    @TempDir
    Path folder;

    static Stream<Arguments> cases() throws IOException {
        try (InputStream in = SchoolworkTest.class.getResourceAsStream("schoolwork.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("\n== ", -1))
                    .skip(1)
                    .map(one -> Arguments.of((Object[]) one.split("( <<)?\n", 2)));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void saysWhatThePrintSays(String name, String rest) throws Exception {
        String[] parts = rest.split("\n>>\n", 2);
        Path file = parts.length == 1 ? Samples.copy("schoolwork/" + name, folder) : written(name, parts[0]);
        Map<Boolean, List<String>> expected = parts[parts.length - 1]
                .lines()
                .filter(line -> !line.isEmpty())
                .collect(Collectors.partitioningBy(line -> line.startsWith("!! ")));

        List<String> blocks = List.of();
        try {
            blocks = read.blocks(file);
        } catch (Dot8Exception refusal) {
            read.remarks.add(refusal.getMessage());
        }

        assertThat(read.remarks)
                .zipSatisfy(
                        expected.get(true),
                        (remark, words) -> assertThat(remark).contains(words.substring(3)));
        assertThat(blocks).containsExactlyElementsOf(expected.get(false));
    }

    @Test
    void aSentenceGoesOnPastTheRunningHeadsOfAPdf() throws Exception {
        assertThat(read.blocks(Samples.copy("schoolwork/running-head.pdf", folder)))
                .isNotEmpty()
                .allMatch(paragraph -> paragraph.matches("Путешественники [^-]*поторопиться\\."))
                .noneMatch(paragraph -> paragraph.contains("Вестник"));
        assertThat(read.remarks).singleElement().asString().endsWith("running heads or feet: 4.");
    }

    @Test
    void thousandsOfTagsMayStayOpen() throws Exception {
        List<String> blocks =
                read.blocks(written("soup.html", "<font size=2><div>2<sup>3</sup>".repeat(450) + "<b>x".repeat(3000)));

        assertThat(blocks).hasSize(450).startsWith("2^{3}");
        assertThat(blocks.get(449)).isEqualTo("2^{3}**" + "x".repeat(3000) + "**");
    }

    private Path written(String name, String content) throws IOException {
        if (!content.startsWith("-- ")) {
            return Files.writeString(folder.resolve(name), content);
        }
        return Samples.zip(
                folder.resolve(name),
                Arrays.stream(content.substring(3).split("\n-- ", -1))
                        .map(part -> part.split("\n", 2))
                        .collect(Collectors.toMap(part -> part[0], part -> part[1])));
    }
}
