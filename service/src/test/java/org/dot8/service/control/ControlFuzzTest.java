package org.dot8.service.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.dot8.adapters.display.KeyMaps;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.device.FolderWatcher;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.DisplayStatus;
import org.dot8.core.display.Displays;
import org.dot8.service.config.ConfigFile;
import org.dot8.service.daemon.embossing.EmbossingFlags;
import org.dot8.service.daemon.embossing.EmbossingService;
import org.dot8.service.daemon.showing.ShowingService;
import org.dot8.service.daemon.showing.WatchingService;
import org.dot8.testing.Fuzzing;

/** Lines on the control socket reach the real methods. Each gets JSON for an answer, and none a fault in dot8. */
class ControlFuzzTest extends Fuzzing {
    private static final List<String> REQUESTS = List.of(
            "'show','params':{'text':'Привет, world\\n2'}",
            "'show','params':{'bytes':'j+CooqXi','encoding':'koi8-n1'}",
            "'show','params':{'text':'Yes','table':'uk'}",
            "'attach','language':'ru'},{'jsonrpc':'2.0','id':2,'method':'draw','params':{'columns':2,'cells':'⠁⠃','letters':'аб'}",
            "'watch','params':{}",
            "'press','params':{'keys':['PanRight','Route2','Space+Dot1']}",
            "'print','params':{'embosser':'hall','text':'один','table':'uk','copies':2,'duplex':false}",
            "'upload','params':{'bytes':'ZG90OCBqb2IB'}},{'jsonrpc':'2.0','id':2,'method':'submit','params':{'for':'anna'}",
            "'jobs'",
            "'job','params':{'id':1}",
            "'cancel','params':{'id':1}",
            "'resume','params':{'id':1,'fromPage':2}");

    private JsonRpc rpc;

    @Override
    protected List<byte[]> seeds() {
        return REQUESTS.stream()
                .map(request -> "{'jsonrpc':'2.0','id':1,'method':" + request + "}")
                .map(request -> request.contains("},{") ? "[" + request + "]" : request)
                .map(line -> line.replace('\'', '"').getBytes(UTF_8))
                .toList();
    }

    @Override
    protected void feed(byte[] input) throws Exception {
        var caller = new Connection();
        var answers = new StringBuilder();
        rpc().answer(input, caller, answers::append);
        caller.closeActions.forEach(Runnable::run);

        assertThat(answers.chars().filter(c -> c == '\n').count()).isEqualTo(answers.isEmpty() ? 0 : 1);
        JsonElement answer = JsonParser.parseString(answers.toString());
        for (JsonElement one : answer instanceof JsonArray batch ? batch.asList() : List.of(answer)) {
            if (one instanceof JsonObject response && response.get("error") instanceof JsonObject error) {
                assertThat(error.get("code").getAsInt()).as("%s", error).isNotEqualTo(RpcException.INTERNAL_ERROR);
            }
        }
    }

    private JsonRpc rpc() throws Exception {
        if (rpc == null) {
            var displays = new Displays(FolderWatcher::new);
            var display = new VirtualDisplay(new DisplaySize(8, 2), new PrintStream(OutputStream.nullOutputStream()));
            displays.use(List.of(new Fixed(List.of(display), List.of())), new KeyMaps()::of);
            displays.await(DisplayStatus.Online.class::isInstance, Duration.ofMinutes(1));

            String embosser = "[embossers.hall]\ndevice = 'index-v5@serial:%s'\n".formatted(scratch("absent"));
            var embossing = new EmbossingService(
                    new EmbossingFlags(List.of(), List.of()), Files.createTempDirectory(scratch(""), "state"));
            embossing
                    .prepare(ConfigFile.read(Files.writeString(scratch("dot8.toml"), embosser)))
                    .apply();

            var methods = new HashMap<>(embossing.methods());
            methods.putAll(new ShowingService(displays.screen()).methods());
            methods.putAll(new WatchingService(displays.screen()).methods());
            rpc = new JsonRpc(methods);
        }
        return rpc;
    }

    private record Fixed(List<DisplayPort> ports, List<Path> folders) implements DisplayFinder {}

    private static final class Connection implements Caller {
        private final List<Runnable> closeActions = new ArrayList<>();

        @Override
        public String user() {
            return "root";
        }

        @Override
        public void send(String method, JsonObject params) {}

        @Override
        public void onClose(Runnable action) {
            closeActions.add(action);
        }
    }
}
