package org.dot8.service.daemon.embossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.TestPage;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.core.spool.TryLaterException;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.config.EmbosserProfile;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Params;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobMethodsTest {
    private static final class User implements Caller {
        private final String name;
        private final List<Runnable> closeActions = new ArrayList<>();

        User(String name) {
            this.name = name;
        }

        @Override
        public String user() {
            return name;
        }

        @Override
        public void send(String method, JsonObject params) {}

        @Override
        public void onClose(Runnable action) {
            closeActions.add(action);
        }
    }

    private final User anna = new User("anna.test");
    private final User boris = new User("boris.test");
    private final User root = new User("root");

    @TempDir
    Path folder;

    private Workshop workshop;
    private JobMethods methods;

    @BeforeEach
    void open() throws IOException {
        workshop = new Workshop(folder.resolve("spool"));
        workshop.equip(
                List.of(EmbosserConfig.of("hall", DeviceSpec.parse("index-v5@serial:" + folder.resolve("absent")))));
        methods = new JobMethods(workshop);
    }

    @AfterEach
    void close() throws IOException {
        workshop.close();
    }

    @Test
    void oneUserCannotFillAQueue() throws IOException {
        for (int i = 0; i < 1000; i++) {
            call(anna, "print", "{text: 'а'}");
        }

        assertThatThrownBy(() -> call(anna, "print", "{text: 'а'}")).hasMessageStartingWith("You already have 1000");
        assertThat(call(boris, "print", "{text: 'б'}").toString()).contains("queued");
    }

    @Test
    void usersSeeAndCancelOnlyTheirOwnJobsAndRootAll() throws IOException {
        call(anna, "print", "{text: 'один'}");
        call(boris, "print", "{text: 'два'}");

        assertThat(call(anna, "jobs", "{}").toString()).contains("anna").doesNotContain("boris");
        assertThat(call(root, "jobs", "{}").toString()).contains("anna", "boris");
        for (String method : List.of("job", "cancel", "resume")) {
            assertThatThrownBy(() -> call(boris, method, "{id: 1}")).hasMessageStartingWith("You have no job 1");
        }
        assertThat(call(anna, "cancel", "{id: 1}").toString()).contains("cancelled");
        assertThat(call(root, "cancel", "{id: 2}").toString()).contains("cancelled");
    }

    @Test
    void aJobSubmittedForAnotherKeepsTheNameOfItsAgentUnlessThatIsRoot() throws IOException {
        assertThat(submitFor("boris.test", anna)).isEqualTo("boris.test via anna.test");
        assertThat(submitFor("vera.test", root)).isEqualTo("vera.test");
        assertThatThrownBy(() -> submitFor("vera.test via", anna)).hasMessageContaining("cannot own a job");

        assertThat(call(anna, "jobs", "{}").getAsJsonArray()).hasSize(1);
        assertThat(call(new User("vera.test"), "jobs", "{}").toString()).doesNotContain("boris");
        assertThat(call(boris, "cancel", "{id: 1}").toString()).contains("cancelled");
    }

    private String submitFor(String person, Caller agent) throws IOException {
        PrintJob job = PrintJob.of(TestPage.of(new PageFormat(30, 20, true, false)), Paper.A4, 1);
        call(
                agent,
                "upload",
                "{bytes: '" + Base64.getEncoder().encodeToString(job.open().readAllBytes()) + "'}");
        return call(agent, "submit", "{for: '" + person + "'}")
                .getAsJsonObject()
                .get("owner")
                .getAsString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            print  | {text: 'а', embosser: 'generic@file:FOLDER/made'} | There is no embosser
            print  | {text: 'а', table: 'FOLDER/spool/lock'}           | gost
            print  | {text: 'а', table: 'louis:FOLDER/spool/lock'}     | names a file
            print  | {text: 'а', table: 'louis:absent.ctb'}            | has no table
            print  | {file: 'FOLDER/spool/lock'}                       | "file"
            print  | {text: 'а', bytes: 'YQ=='}                        | Give either
            print  | {}                                                | Give either
            print  | {text: ' '}                                       | nothing to emboss
            print  | {bytes: 'YWL/', encoding: 'utf-8'}                | 2
            print  | {text: 'а', copies: 1000}                         | 1 to 999
            submit | {}                                                | Nothing has been uploaded
            cancel | {}                                                | "id"
            """)
    void refusesWithTheCauseAndQueuesNothing(String method, String params, String cause) throws IOException {
        assertThatThrownBy(() -> call(anna, method, params.replace("FOLDER", folder.toString())))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
        assertThat(call(root, "jobs", "{}").getAsJsonArray()).isEmpty();
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void laysTextOutInSixDots() throws IOException {
        EmbosserProfile hall = EmbosserConfig.of("hall", DeviceSpec.parse("index-v5@file:" + folder.resolve("out")))
                .profile();
        var literary = new TextJob.Settings(Optional.of("literary"), Optional.empty(), 1);
        PrintJob job = TextJob.layOut("дом 25", hall, literary).pages();
        assertThat(job.ticket().format().eightDot()).isFalse();
        assertThat(job.open().readAllBytes())
                .containsSequence(Cells.fromDots("145 135 134 0 3456 12 15").toByteArray());
    }

    @Test
    void warnsOfCharactersThatTheTableLacks() throws IOException {
        assertThat(call(anna, "print", "{text: 'да 漢'}")
                        .getAsJsonObject()
                        .get("warning")
                        .getAsString())
                .contains("U+6F22");
    }

    @Test
    void uploadsAreCheckedAndLimited() throws IOException {
        call(anna, "upload", "{bytes: 'YWJj'}");
        assertThatThrownBy(() -> call(anna, "submit", "{}")).hasMessageContaining("damaged");

        var uploads = new Uploads();
        byte[] largest = new byte[16 << 20];
        uploads.add(anna, largest);
        assertThatThrownBy(() -> uploads.add(anna, new byte[1])).hasMessageContaining("16 MiB");
        uploads.add(anna, largest);
        assertThatThrownBy(() -> uploads.add(new User("anna.test"), new byte[1]))
                .isInstanceOf(TryLaterException.class)
                .hasMessageContaining("16 MiB of your jobs");
        uploads.add(boris, largest);
        var vera = new User("vera.test");
        assertThatThrownBy(() -> uploads.add(vera, new byte[1])).hasMessageContaining("32 MiB");
        assertThat(uploads.add(root, largest)).isEqualTo(largest.length);
        boris.closeActions.forEach(Runnable::run);
        assertThat(uploads.add(vera, largest)).isEqualTo(largest.length);
    }

    private JsonElement call(Caller caller, String method, String params) throws IOException {
        return methods.byName()
                .get(method)
                .call(new Params(JsonParser.parseString(params).getAsJsonObject()), caller);
    }
}
