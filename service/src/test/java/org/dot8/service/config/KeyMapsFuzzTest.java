package org.dot8.service.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyNames;
import org.dot8.messages.Dot8Exception;
import org.dot8.testing.Fuzzing;

/** A family's key map, and a user's own in the configuration, with the settings of displays beside it. */
class KeyMapsFuzzTest extends Fuzzing {
    @Override
    protected List<byte[]> seeds() {
        return List.of(
                picking(
                        0,
                        "# Keys\nkeys Up F1..4\nalias B1 Dot1\nLeft pan-left\nSpace+B1 none\nRoute+Up select-start\n"),
                picking(
                        1,
                        "displays = ['virtual?cells=40&rows=2', 'baum@serial:/dev/x?baud=9600']\n[keyboard]\nrepeat-delay = 300\n[keys.baum]\n\"Display1+Display4\" = \"top\"\n\"Space+Dot1\" = \"none\"\n"),
                picking(1, "[keys.focus]\n\"Route+Space\" = \"function-key\"\n'Dot8+Any' = 'control'\n"));
    }

    @Override
    protected void feed(byte[] input) throws IOException {
        try {
            if (picked(List.of(true, false), input)) {
                useFamilyMap(new String(rest(input), UTF_8).lines().toList());
            } else {
                ConfigSection configuration = ConfigFile.read(Files.write(scratch("dot8.toml"), rest(input)));
                DisplaySettings.read(configuration, List.of());
                configuration.refuseUnknownKeys();
            }
        } catch (Dot8Exception refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    private static void useFamilyMap(List<String> lines) throws Dot8Exception {
        KeyMap map = KeyMap.parse(lines);
        map.bindings()
                .forEach((chord, command) -> assertThat(map.commandFor(chord)).isEqualTo(command));
        for (Set<String> chord : map.bindings().keySet()) {
            map.with(KeyNames.spell(chord), "top");
        }
    }
}
