package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.core.device.UsbId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    private static final String END_OF_PROSE = "-->\n";

    @Test
    void isTheManualsDeviceTable() throws IOException {
        String page = Files.readString(Path.of("../docs/displays.md"));
        String expected = page.substring(0, page.indexOf(END_OF_PROSE) + END_OF_PROSE.length())
                + "\n| Models | SPEC | USB IDs | Detected | Real kernel | BRLTTY |\n| --- | --- | --- | --- | --- | --- |\n"
                + Catalogue.entries().stream().map(CatalogueTest::row).collect(Collectors.joining());
        Files.writeString(Path.of("target/displays.md"), expected);

        assertThat(page)
                .as("docs/displays.md; copy device-adapters/target/displays.md over it")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0403:6001",
                "10c4:ea60",
                "10c4:ea80",
                "1a86:7523",
                "1a86:55d3",
                "0403:6010",
                "0403:6015",
                "16c0:05e1",
                "1d6b:0246"
            })
    void claimsNoGenericId(String id) {
        assertThat(Catalogue.dedicated()).noneMatch(entry -> entry.ids().contains(UsbId.parse(id)));
    }

    @Test
    void whatTheManualCallsVerifiedIsInTheCatalogueAndHasItsRecordings() {
        assertThat(Verified.ALL).allSatisfy(line -> {
            assertThat(line.ids())
                    .allMatch(id -> Catalogue.entries().stream().anyMatch(entry -> line.covers(entry, id)));
            assertThat(line.transcripts())
                    .allMatch(
                            name -> Hex.resource("transcripts/" + name + ".txt").contains("# Recorded:"));
        });
    }

    @Test
    void givesEachIdToOneDriver() {
        assertThat(Catalogue.dedicated().stream().flatMap(entry -> entry.ids().stream()))
                .doesNotHaveDuplicates();
    }

    @Test
    void hasADriverAndAKeyMapForEachEntry() {
        assertThat(Catalogue.entries()).allSatisfy(entry -> {
            Optional<?> family = entry.transport().equals("hid")
                    ? Families.overHid(entry.driver())
                    : Families.overStream(entry.driver());
            assertThat(family).isPresent();
            assertThat(KeyMaps.builtIn(entry.driver())).isPresent();
        });
    }

    private static String row(Catalogue.Entry entry) {
        boolean detected = entry.isDetected() || entry.driver().equals(Families.STANDARD);
        return "| %s | `%s@%s` | %s | %s | %s | %s |\n"
                .formatted(
                        entry.models(),
                        entry.driver(),
                        entry.transport(),
                        ids(entry.ids()),
                        detected ? "yes" : entry.stockChip() && !isAnotherWayIn(entry) ? "no: stock chip" : "no",
                        Verified.onAKernel(entry),
                        Verified.againstBrltty(entry));
    }

    /** Its IDs are a display's own, and are detected on another transport. */
    private static boolean isAnotherWayIn(Catalogue.Entry entry) {
        return Catalogue.dedicated().stream().anyMatch(other -> other.ids().equals(entry.ids()));
    }

    /** Names a vendor once. */
    private static String ids(List<UsbId> ids) {
        return IntStream.range(0, ids.size())
                .mapToObj(i -> ids.get(i)
                        .toString()
                        .substring(
                                i > 0 && ids.get(i - 1).vendor() == ids.get(i).vendor() ? 5 : 0))
                .collect(Collectors.joining(", "));
    }
}
