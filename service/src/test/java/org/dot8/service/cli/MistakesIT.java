package org.dot8.service.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @ParameterizedTest
    @CsvSource({
        "pirnt, print",
        "print --copeis=2, --copies",
        "translate --table gots --text a, gost",
        "print --test-page --embosser braylo@file:out, braillo",
        "show --display buam@hid a, baum",
        "serve --config dot8.toml --brlapi off --display virtual, table"
    })
    void aMistypedNameGetsTheNearestRightOne(String command, String meant) throws Exception {
        Files.writeString(dot8.file("dot8.toml"), "tabel = 'gost'\n");

        assertThat(dot8.run(command.split(" ", -1)).err()).contains("Did you mean \"" + meant + "\"?");
    }

    @Test
    void soDoesAnEmbosserOfTheDaemon() throws Exception {
        dot8.serve("--display", "virtual", "--embosser", "hall=generic@serial:absent");

        assertThat(dot8.run("print", "--test-page", "--embosser", "hal").failed(1))
                .contains("Did you mean \"hall\"?");
    }

    @Test
    void theDaemonAnswersInTheCallersLanguageAndLogsInItsOwn() throws Exception {
        Program daemon = dot8.serve("--display", "virtual", "--embosser", "hall=generic@serial:absent");
        dot8.with(Map.of("LC_ALL", "", "LANG", "ru_RU.UTF-8"));

        assertThat(dot8.run("cancel", "7").failed(1)).contains("нет задания 7");
        dot8.run("print", "--test-page").succeeded();
        dot8.run("cancel", "1").succeeded();
        dot8.run("reload").succeeded();
        assertThat(daemon.err()).contains("Job 1: cancelled").doesNotContainPattern("[а-я]");
    }
}
