package org.dot8.service.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One device on the {@link HidRig}. Output and feature reports begin with their ID, 0 if they have none. */
public final class ScriptedHid implements AutoCloseable {
    private final SocketChannel channel;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final ExecutorService script = Executors.newSingleThreadExecutor();
    private final List<byte[]> outputs = new CopyOnWriteArrayList<>();
    private final List<byte[]> featuresSet = new CopyOnWriteArrayList<>();
    private final AtomicInteger opens = new AtomicInteger();
    private final AtomicInteger handles = new AtomicInteger();
    private volatile Consumer<byte[]> onOutput = report -> {};
    private final Map<String, String> features = new ConcurrentHashMap<>();
    private volatile String writeError = "";
    private volatile boolean refusesSettings;

    ScriptedHid(Path socket) throws IOException {
        channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
        var reader = new Thread(this::sortLines, "scripted-hid");
        reader.setDaemon(true);
        reader.start();
    }

    /** Changes one of the settings that the rig's README lists, such as {@code openerror}. */
    public ScriptedHid set(String name, String value) {
        command("set " + name + " " + value);
        return this;
    }

    /** Sets the USB ID, given as {@code 1c71:c111}. */
    public ScriptedHid id(String id) {
        return set("vid", id.substring(0, 4)).set("pid", id.substring(5));
    }

    /** Makes the device answer each request by itself, and stall at every feature report that is written to it. */
    public ScriptedHid refuseSettings() {
        refusesSettings = true;
        return set("manual", "on");
    }

    public ScriptedHid feature(byte[] report) {
        features.put(HexFormat.of().toHexDigits(report[0]), HexFormat.of().formatHex(report));
        command("feature " + HexFormat.of().formatHex(report));
        return this;
    }

    /** Sets what the device does with each output report. It may send input. */
    public ScriptedHid onOutput(Consumer<byte[]> handler) {
        onOutput = handler;
        return this;
    }

    /** Makes every write fail with an error such as {@code EIO}, until {@link #acceptWrites}. */
    public void failWrites(String error) {
        writeError = error;
        set("manual", "on");
    }

    /** Leaves every write waiting for the five seconds of a USB time-out, until {@link #acceptWrites}. */
    public void hang() {
        failWrites("");
    }

    public void acceptWrites() {
        writeError = "";
        set("manual", "off");
    }

    public ScriptedHid plug() {
        command("plug");
        return this;
    }

    /** Plugs the device in as {@code /dev/hidrawN}. */
    public ScriptedHid plug(int node) {
        command("plug " + node);
        return this;
    }

    public void unplug() {
        command("unplug");
    }

    /** Sends an input report, which is lost unless the device is open. */
    public void send(byte[] report) {
        command("input " + HexFormat.of().formatHex(report));
    }

    /** Returns the output reports since the last plugging, but for those that it was told to fail. */
    public List<byte[]> outputs() {
        return List.copyOf(outputs);
    }

    public List<byte[]> featuresSet() {
        return List.copyOf(featuresSet);
    }

    /** Returns how often the device has ever been opened. */
    public int opens() {
        return opens.get();
    }

    /** Returns how many handles are open now. */
    public int handles() {
        return handles.get();
    }

    @Override
    public void close() throws IOException {
        script.shutdownNow();
        channel.close();
    }

    private void command(String line) {
        assertThat(ask(line)).as(line).startsWith("ok");
    }

    private synchronized String ask(String line) {
        try {
            if (line.startsWith("plug")) {
                outputs.clear();
                handles.set(0);
            }
            for (ByteBuffer bytes = UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
                channel.write(bytes);
            }
            return answers.poll(1, TimeUnit.MINUTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void sortLines() {
        try (var lines = new BufferedReader(Channels.newReader(channel, UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] words = line.split(" ", -1);
                switch (words[0]) {
                    case "ok", "error" -> answers.add(line);
                    case "opened" -> {
                        opens.incrementAndGet();
                        handles.incrementAndGet();
                    }
                    case "closed" -> handles.decrementAndGet();
                    case "setfeature" -> featuresSet.add(HexFormat.of().parseHex(words[2]));
                    case "output" -> output(words[1], HexFormat.of().parseHex(words[2]));
                    default -> {}
                }
                if (refusesSettings) {
                    answerByHand(words);
                }
            }
        } catch (IOException | RejectedExecutionException closed) {
            answers.add("error the device is closed");
        }
    }

    private void answerByHand(String[] request) {
        String answer =
                switch (request[0]) {
                    case "output" -> "ok";
                    case "getfeature" -> "ok " + features.get("%02x".formatted(Integer.parseInt(request[2], 16)));
                    case "setfeature" -> "EPIPE";
                    default -> "";
                };
        if (!answer.isEmpty()) {
            script.execute(() -> ask("reply " + request[1] + " " + answer));
        }
    }

    private void output(String request, byte[] report) {
        String error = writeError;
        if (error.isEmpty()) {
            outputs.add(report);
        }
        script.execute(() -> {
            try {
                if (error.isEmpty()) {
                    onOutput.accept(report);
                } else {
                    ask("reply " + request + " " + error);
                }
            } catch (RuntimeException e) {
                if (channel.isOpen()) {
                    throw e;
                }
            }
        });
    }
}
