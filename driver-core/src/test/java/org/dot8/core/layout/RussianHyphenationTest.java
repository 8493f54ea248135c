package org.dot8.core.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RussianHyphenationTest {
    /** Pyphen with the patterns of Debian's hyphen-ru; it prints each word's places as the bits of a number. */
    private static final String PYPHEN = """
            import sys, pyphen
            patterns = pyphen.Pyphen(filename="/usr/share/hyphen/hyph_ru_RU.dic")
            for word in sys.stdin:
                print(sum(1 << place for place in patterns.positions(word.strip())))
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "мо-ло-ко",
                "Рос-сия",
                "ака-ция",
                "вой-на",
                "рай-он",
                "боль-шой",
                "подъ-езд",
                "се-мья",
                "кас-са",
                "под-бить",
                "раз-мах",
                "при-слать",
                "от-стра-нить",
                "ра-зыс-кать|ра-зы-скать",
                "при-учить",
                "по-дру-га",
                "со-жжён-ный",
                "по-ссо-рить",
                "за\u0301-мок",
                "стол",
                "СССР",
                "ЮНЕСКО",
                "она",
                "моя",
                "моя\u0301"
            })
    void followsTheSpellingRules(String accepted) {
        List<String> forms = List.of(accepted.split("\\|", -1));
        assertThat(divided(forms.get(0).replace("-", ""))).isIn(forms);
    }

    @Test
    void agreesWithAnOutsideHyphenatorOnRealWords(@TempDir Path folder) throws Exception {
        List<String> words = Pattern.compile("(?<!\\p{L})[а-яё]{4,}(?!\\p{L})")
                .matcher(Files.readString(Path.of("/usr/share/games/fortunes/ru/knowledge")))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        Process pyphen = new ProcessBuilder("/usr/bin/python3", "-c", PYPHEN)
                .redirectInput(Files.write(folder.resolve("words"), words).toFile())
                .redirectErrorStream(true)
                .start();
        List<String> answers = pyphen.inputReader().lines().toList();
        assertThat(answers).hasSameSizeAs(words).hasSizeGreaterThan(3000);

        double ours = 0;
        double theirs = 0;
        double shared = 0;
        for (int i = 0; i < words.size(); i++) {
            long places = RussianHyphenation.places(words.get(i));
            long outside = Long.parseLong(answers.get(i));
            ours += Long.bitCount(places);
            theirs += Long.bitCount(outside);
            shared += Long.bitCount(places & outside);
        }
        // The rules often allow several places in one group of consonants, so two right answers can differ.
        assertThat(shared / ours).as("our places that it has").isGreaterThan(0.95);
        assertThat(shared / theirs).as("its places that we have").isGreaterThan(0.95);
        assertThat(words.stream().map(RussianHyphenationTest::divided))
                .filteredOn(
                        word -> word.contains("-") && word.matches(".-.*|.*-.|.*-[йьъы].*|(.*-)?[^аеёиоуыэюя-]+(-.*)?"))
                .isEmpty();
    }

    private static String divided(String word) {
        long places = RussianHyphenation.places(word);
        var divided = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            divided.append((places >>> i & 1) == 1 ? "-" : "").append(word.charAt(i));
        }
        return divided.toString();
    }
}
