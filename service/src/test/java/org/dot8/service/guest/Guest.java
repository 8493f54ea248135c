package org.dot8.service.guest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.dot8.core.device.Threads;
import org.dot8.service.rig.Container;
import org.dot8.service.rig.Dot8;
import org.dot8.testing.Eventually;

/** Debian under QEMU, from {@code rigs/vm}: a real kernel, udev, systemd and logind, with USB devices that we play. */
final class Guest implements AutoCloseable {
    /** The output holds the errors too. */
    record Result(int status, String output) {}

    /** What a USB device does. */
    interface Firmware {
        /** The bus was reset, which makes a device lose all that it knew. */
        void reset(Consumer<byte[]> host);

        void receive(byte[] data);
    }

    static final String ARCHIVER = "/usr/lib/dot8/lib/make-class-archive";

    private static final Gson JSON = new Gson();

    private final Process rig;
    private final PrintWriter requests;
    private final BlockingQueue<JsonObject> answers = new LinkedBlockingQueue<>();
    private final List<Firmware> devices = new CopyOnWriteArrayList<>();
    private final Path share;

    Guest() throws IOException {
        rig = new ProcessBuilder(Dot8.CHECKOUT.resolve("rigs/vm/serve.py").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new PrintWriter(rig.outputWriter(UTF_8), true);
        Threads.start("guest", this::listen);
        share = Path.of(answer().getAsString());
    }

    void installDot8() throws IOException {
        // The emulated processor is slower than any real one. It would need minutes for the class archive, which
        // only shortens start-up, and which InstallIT tests.
        sh("""
                mkdir -p /etc/systemd/system/dot8.service.d
                printf '[Service]\\nTimeoutStartSec=5min\\n' >/etc/systemd/system/dot8.service.d/slow.conf
                dpkg-divert --quiet --local --no-rename --divert /usr/lib/dot8/lib/unused --add %1$s
                install -D /bin/true %1$s""".formatted(ARCHIVER));

        assertThat(sh("dpkg --install " + upload(Container.built(".deb")))).doesNotContain("dot8:");
    }

    /** Copies a file to the guest, and returns its path there. */
    String upload(Path file) throws IOException {
        Files.copy(file, share.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        return "/share/" + file.getFileName();
    }

    /** Runs a script as root, up to its first command that fails. */
    Result attempt(String script) {
        JsonArray answer = ask("run", Map.of("command", "set -e\n" + script)).getAsJsonArray();
        return new Result(answer.get(0).getAsInt(), answer.get(1).getAsString().strip());
    }

    /** Runs a script as root, and returns its output once it has succeeded. */
    String sh(String script) {
        Result result = attempt(script);
        assertThat(result.status()).as("%s%n%s", script, result.output()).isZero();
        return result.output();
    }

    /** Waits until the output of a script holds a text. */
    void await(String script, String text) {
        Eventually.holds(() -> assertThat(attempt(script).output()).as(script).contains(text));
    }

    /** Presses a chord on the machine's own keyboard, by QEMU's names of the keys. */
    void press(String... keys) {
        ask("press", Map.of("keys", keys));
    }

    void reboot() {
        ask("reboot", Map.of());
    }

    void sleepAndWake() {
        ask("sleep", Map.of());
    }

    /**
     * Plugs a device in, and returns what unplugs it.
     *
     * @param kind a class of {@code usb_devices.py}, whose constructor gets the options
     */
    Runnable plug(String kind, String id, Map<String, ?> options, Firmware firmware) {
        int device = devices.size();
        devices.add(firmware);
        var request = new HashMap<String, Object>(options);
        request.putAll(Map.of("device", device, "kind", kind, "id", id));
        reset(device);
        ask("plug", request);
        return () -> ask("unplug", Map.of("device", device));
    }

    @Override
    public void close() throws InterruptedException {
        requests.close();
        rig.waitFor();
    }

    private JsonElement ask(String action, Map<String, ?> arguments) {
        JsonObject request = JSON.toJsonTree(arguments).getAsJsonObject();
        request.addProperty("do", action);
        requests.println(request);
        return answer();
    }

    private JsonElement answer() {
        try {
            JsonObject answer = answers.take();
            if (answer.isEmpty()) {
                answers.add(answer);
                throw new IllegalStateException("The guest has ended; the rig gave the cause on standard error");
            }
            assertThat(answer.get("error")).isNull();
            return answer.get("result");
        } catch (InterruptedException e) {
            rig.destroy();
            throw new IllegalStateException(e);
        }
    }

    private void listen() {
        try {
            rig.inputReader(UTF_8)
                    .lines()
                    .forEach(line -> sort(JsonParser.parseString(line).getAsJsonObject()));
        } finally {
            answers.add(new JsonObject());
        }
    }

    private void sort(JsonObject message) {
        if (message.has("reset")) {
            reset(message.get("device").getAsInt());
        } else if (message.has("data")) {
            devices.get(message.get("device").getAsInt())
                    .receive(HexFormat.of().parseHex(message.get("data").getAsString()));
        } else {
            answers.add(message);
        }
    }

    private void reset(int device) {
        devices.get(device)
                .reset(data -> requests.println(JSON.toJson(
                        Map.of("device", device, "data", HexFormat.of().formatHex(data)))));
    }
}
