package org.dot8.service.daemon.embossing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.dot8.service.rig.Dot8;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What users stored with an earlier release opens whole. */
class ReleasedDataIT {
    private static final Path RELEASED = Dot8.CHECKOUT.resolve("service/src/test/resources/released/0.1.0");

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void aSpoolKeepsItsHistoryAndEmbossesWhatWasLeft() throws Exception {
        Path spool = Files.createDirectories(dot8.file("state/dot8/spool"));
        for (String job : List.of("1.job", "2.job", "3.job", "4.job")) {
            Files.copy(RELEASED.resolve("spool").resolve(job), spool.resolve(job));
        }
        Path away = Files.createFile(dot8.file("away"));
        Path slow = Files.createFile(dot8.file("slow"));

        dot8.serve("--embosser", "away=index-v5@file:" + away, "--embosser", "slow=index-v5@file:" + slow);

        Eventually.holds(() -> assertThat(dot8.run("jobs").succeeded())
                .contains("Job 1: done, 3 of 3", "Job 2: done, 3 of 3", "Job 3: cancelled, 0 of 3")
                .contains("Job 4: interrupted, 8 of 12 pages sent (slow, root)"));
        assertThat(firstLines(away)).containsExactly(cells("Первая"), cells("Вторая"), cells("Третья"));

        dot8.run("resume", "4", "--wait").succeeded();
        assertThat(firstLines(slow))
                .containsExactly(cells("Страница 9"), cells("Страница 10"), cells("Страница 11"), cells("Страница 12"));
    }

    @Test
    void aConfigurationIsAcceptedWithAllItsExamples() throws Exception {
        String settings = Files.readString(RELEASED.resolve("dot8.toml"))
                .replaceAll("(?m)^#(?=\\S)", "")
                .replaceAll("/dev/|/var/lib/(BrlAPI/)?", dot8.file("") + "/")
                .replace("\"auto\", ", "")
                .replace("group = \"dot8\"", "group = \"root\"");
        Files.writeString(dot8.file("dot8.toml"), settings);

        dot8.serve("--config", "dot8.toml");

        assertThat(dot8.run("status", "--json").succeeded()).contains("index-v5@file:", "baum", "ttyS1");
    }

    @Test
    void aTableGivesTheCellsThatItsRulesName() throws Exception {
        String table = RELEASED.resolve("own.table").toString();
        assertThat(dot8.run("translate", "--table", table, "--to", "dots", "--text", "ѣ)ѳа\u0301♥♠«")
                        .succeeded())
                .isEqualTo("345 34568 124 1 678 5678 5678\n");
        assertThat(dot8.run("translate", "--table", table, "--back", "--text", "3457 678 1234 5678")
                        .succeeded())
                .isEqualTo("Ѣ♥п♠\n");
    }

    @Test
    void aBookmarkLeadsToItsLine() throws Exception {
        Path book = Files.write(
                dot8.file("book"),
                IntStream.rangeClosed(1, 50).mapToObj(line -> "Строка " + line).toList());
        var name = new CRC32();
        name.update(book.toRealPath().toString().getBytes(UTF_8));
        Path bookmarks = Files.createDirectories(dot8.file("state/dot8/bookmarks"));
        Files.copy(RELEASED.resolve("bookmark"), bookmarks.resolve("%08x".formatted(name.getValue())));

        assertThat(dot8.run("show", "--display", "virtual", "--file", "book").succeeded())
                .startsWith(Standard.cells("Строка 3", 40));
    }

    private static String cells(String text) {
        return Standard.cells(text);
    }

    private static List<String> firstLines(Path embossed) throws IOException {
        List<IndexStream.Job> jobs = IndexStream.jobs(Files.readAllBytes(embossed));
        return jobs.get(jobs.size() - 1).pages().stream()
                .map(page -> page.strip().lines().findFirst().orElseThrow())
                .toList();
    }
}
