package org.dot8.service.daemon.showing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dot8.adapters.display.KeyMaps;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.device.FolderWatcher;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.DisplayStatus;
import org.dot8.core.display.Displays;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Origin;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Method;
import org.dot8.service.control.Params;
import org.dot8.tables.Cells;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The socket's methods on a virtual display of 8 cells, which a screen reader shares. */
class SocketMethodsTest {
    private final Displays displays = new Displays(FolderWatcher::new);
    private final Screen screen = displays.screen();
    private final Map<String, Method> methods = new HashMap<>();
    private final Connection root = new Connection("root");
    private final Connection guest = new Connection("a guest");
    private final ScreenReader screenReader = new ScreenReader();
    private volatile String shown = "";

    @BeforeEach
    void start() throws InterruptedException {
        useDisplay(8);
        screen.observe(frame -> shown = frame.letters().strip());
        screen.add(screenReader);
        methods.putAll(new ShowingService(screen).methods());
        methods.putAll(new WatchingService(screen).methods());
    }

    @AfterEach
    void stop() throws IOException {
        displays.close();
    }

    @Test
    void aTextGivesWayToTheScreenReaderAndComesBack() throws IOException {
        screenReader.say("desktop");
        call(guest, "show", "{text: 'one two three'}");
        press("pan-right", "three");

        screenReader.say("mail");
        press("pan-left", "mail");
        Eventually.holds(() -> assertThat(screenReader.got).containsExactly("pan-left"));
        press("reader", "three");
        press("Route2", "mail");
        press("reader", "three");
        press("Dot1", "mail");
        press("reader", "three");
        press("home", "mail");
        press("reader", "three");
        press("escape", "mail");
        press("reader", "mail");
        press("tab", "mail");

        Eventually.holds(() -> assertThat(screenReader.got).containsExactly("pan-left", "dots-1", "home", "tab"));
    }

    @Test
    void withNoScreenReaderAStrayKeyDoesNotBlankTheText() throws IOException {
        call(guest, "show", "{text: 'one two three'}");

        press("Route0", "one two");
        press("pan-right", "three");

        call(guest, "show", "{text: ''}");
        assertThat(shown).isEmpty();
    }

    @Test
    void anAttachedCallerGetsOnlyMovesAndCannotHoldTheDisplay() throws Exception {
        screenReader.say("desktop");
        call(guest, "attach", "{}");
        call(guest, "draw", "{columns: 2, cells: '⠁⠃', letters: 'аб'}");
        press("line-down", "аб");
        press("Dot1+Dot2", "desktop");
        press("reader", "аб");
        useDisplay(4);
        Eventually.holds(() -> assertThat(guest.heard).contains("resized {\"columns\":4,\"rows\":1}"));
        press("escape", "desk");

        Eventually.holds(() -> assertThat(guest.heard)
                .filteredOn(event -> !event.startsWith("resized"))
                .containsExactly("moved {\"command\":\"line-down\"}", "dismissed {}"));
    }

    @Test
    void aCallerThatGoesTakesItsFrameAlong() throws IOException {
        call(guest, "attach", "{}");
        call(guest, "draw", "{columns: 1, cells: '⠁', letters: 'а'}");
        assertThat(shown).isEqualTo("а");

        guest.closeActions.forEach(Runnable::run);

        assertThat(shown).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            watch  | {}                                       | only root and the daemon's own user
            press  | {keys: 'Dot1'}                           | only root and the daemon's own user
            show   | {}                                       | Give either
            show   | {text: 'a', bytes: 'YQ=='}                | Give either
            show   | {file: 'book.txt'}                       | "file"
            show   | {text: 'a', table: './own.table'}        | no table
            show   | {bytes: '/w==', encoding: 'utf-8'}        | offset 0
            show   | {bytes: 'YQ==', encoding: 'koi9'}         | koi9
            attach | {}                                       | attached already
            draw   | {columns: 2, cells: '⠁'}                 | whole rows
            draw   | {columns: 1, cells: 'a'}                 | whole rows
            draw   | {columns: 1, cells: '⠁', letters: 'ab'}  | whole rows
            """)
    void refusesAGuestsCallAndKeepsWhatIsShown(String method, String params, String cause) throws IOException {
        call(guest, "show", "{text: 'kept'}");
        call(guest, "attach", "{}");

        assertThatThrownBy(() -> call(guest, method, params)).hasMessageContaining(cause);

        assertThat(shown).isEqualTo("kept");
        assertThat(guest.heard).isEmpty();
    }

    private void useDisplay(int cells) throws InterruptedException {
        var display = new VirtualDisplay(new DisplaySize(cells, 1), new PrintStream(OutputStream.nullOutputStream()));
        displays.use(List.of(new Fixed(List.of(display), List.of())), new KeyMaps()::of);
        displays.await(DisplayStatus.Online.class::isInstance, Duration.ofMinutes(1));
        Eventually.holds(() -> assertThat(screen.online())
                .extracting(online -> online.size().columns())
                .containsExactly(cells));
    }

    private void press(String keys, String expected) throws IOException {
        call(root, "press", "{keys: '" + keys + "'}");
        Eventually.holds(() -> assertThat(shown).isEqualTo(expected));
    }

    private void call(Caller caller, String method, String params) throws IOException {
        methods.get(method).call(new Params(JsonParser.parseString(params).getAsJsonObject()), caller);
    }

    private record Fixed(List<DisplayPort> ports, List<Path> folders) implements DisplayFinder {}

    private static final class Connection implements Caller {
        final List<String> heard = new CopyOnWriteArrayList<>();
        final List<Runnable> closeActions = new ArrayList<>();
        private final String user;

        Connection(String user) {
            this.user = user;
        }

        @Override
        public String user() {
            return user;
        }

        @Override
        public void send(String method, JsonObject params) {
            heard.add(method + " " + params);
        }

        @Override
        public void onClose(Runnable action) {
            closeActions.add(action);
        }
    }

    private final class ScreenReader implements Screen.Layer {
        final List<String> got = new CopyOnWriteArrayList<>();

        void say(String line) {
            screen.show(this, new Frame(new DisplaySize(line.length(), 1), Cells.of(new byte[line.length()]), line));
        }

        @Override
        public boolean perform(Command command, Origin origin) {
            return command != Command.Switch.READER && got.add(command.label());
        }

        @Override
        public void displaysChanged() {}
    }
}
