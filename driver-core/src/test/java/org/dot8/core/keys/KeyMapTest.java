package org.dot8.core.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeyMapTest {
    private final KeyMap map =
            KeyMap.parse(List.of("# A comment", "keys F1..4", "alias B9 Space", "Space+Dot1 up", "PanLeft pan-left"));

    KeyMapTest() throws IOException {}

    @Test
    void bindingsComeBeforeAliasesAndAliasesBeforeTyping() throws IOException {
        assertThat(label(map, "B9", "Dot1")).isEqualTo("up");
        assertThat(label(map.with("B9+Dot1", "top"), "B9", "Dot1")).isEqualTo("top");
        assertThat(label(map, "Dot1", "Dot8")).isEqualTo("dots-18");
        assertThat(label(map, "B9")).isEqualTo("dots-0");
        assertThat(label(map, "F1")).isEqualTo("none");
    }

    @Test
    void anOverrideMaySwitchOffEvenTyping() throws IOException {
        assertThat(label(map.with("Dot1", "none"), "Dot1")).isEqualTo("none");
        assertThat(label(map.with("Space+Dot1", "none"), "B9", "Dot1")).isEqualTo("none");
    }

    @Test
    void usersMayWriteKeysInAnyCaseAndOrder() throws IOException {
        assertThat(label(map.with("f4 + pan-left", "dots-145"), "PanLeft", "F4"))
                .isEqualTo("dots-145");
    }

    @Test
    void mistakesAreNamedWithTheChoices() {
        assertThatThrownBy(() -> map.with("F5", "top"))
                .hasMessage("There is no key \"F5\"; use B9, Dot1..8, F1..4, PanLeft, Space.");
        assertThatThrownBy(() -> map.with("F1+", "top")).hasMessageContaining("no key \"\"");
        assertThatThrownBy(() -> map.with("F1", "dots-9")).hasMessageContainingAll("\"dots-9\"", "pan-left");
    }

    private static String label(KeyMap keys, String... chord) {
        return keys.commandFor(Set.of(chord)).map(Command::label).orElse("none");
    }
}
