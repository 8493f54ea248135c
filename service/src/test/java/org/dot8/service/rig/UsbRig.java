package org.dot8.service.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dot8.testing.Eventually;

/** One scripted device with a pair of endpoints behind the real libusb; see {@code rigs/usb}. */
public final class UsbRig implements AutoCloseable {
    private final Process process;
    private final PrintStream commands;
    private final Map<String, String> environment = new HashMap<>();
    private final Semaphore answers = new Semaphore(0);
    private final BlockingQueue<byte[]> outputs = new LinkedBlockingQueue<>();
    private final ExecutorService deviceThread = Executors.newSingleThreadExecutor();
    private volatile Consumer<byte[]> device = outputs::add;
    private final AtomicInteger resets = new AtomicInteger();
    private volatile boolean claimed;

    private UsbRig() throws IOException {
        process = new ProcessBuilder(Dot8.CHECKOUT.resolve("rigs/usb/usbrig.py").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        commands = new PrintStream(process.getOutputStream(), true, UTF_8);
        BufferedReader lines = process.inputReader(UTF_8);
        lines.lines()
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.split("=", 2))
                .forEach(variable -> environment.put(variable[0], variable[1]));
        assertThat(environment).as("the USB rig's variables").isNotEmpty();
        var listener = new Thread(() -> lines.lines().forEach(this::hear), "usb-rig");
        listener.setDaemon(true);
        listener.start();
    }

    /** Starts the rig for the programs that {@code dot8} starts from now on. */
    public static UsbRig around(Dot8 dot8) throws IOException {
        UsbRig rig = dot8.adopt(new UsbRig());
        dot8.with(rig.environment);
        return rig;
    }

    /** Plugs the device in. Endpoints are given as addresses, so the input one has bit 7 set. */
    public void plug(int vendor, int product, int interfaceNumber, int input, int output) {
        command("plug %x %x %x %x %x".formatted(vendor, product, interfaceNumber, input, output));
    }

    public void unplug() {
        command("unplug");
    }

    /** Sends bytes to the host. They wait in the device until the host reads. */
    public void input(byte[] data) {
        command("input " + HexFormat.of().formatHex(data));
    }

    /** Hands each write of the host to a model of the device, which may call {@link #input}. */
    public void onOutput(Consumer<byte[]> model) {
        device = model;
    }

    /** Returns the host's next write, unless {@link #onOutput} takes them. */
    public byte[] nextOutput() throws InterruptedException {
        byte[] output = outputs.poll(1, TimeUnit.MINUTES);
        assertThat(output).as("a write to the device").isNotNull();
        return output;
    }

    public void awaitClaimed(boolean expected) {
        Eventually.holds(() -> assertThat(claimed).as("claimed").isEqualTo(expected));
    }

    public int resets() {
        return resets.get();
    }

    /** Runs any command of the rig, such as {@code stall}, {@code hung on} or {@code taken on}. */
    public synchronized void command(String line) {
        commands.println(line);
        try {
            assertThat(answers.tryAcquire(1, TimeUnit.MINUTES)).as(line).isTrue();
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
        if (line.equals("unplug")) {
            claimed = false;
        }
    }

    @Override
    public void close() throws InterruptedException {
        deviceThread.shutdownNow();
        commands.close();
        if (!process.waitFor(10, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
    }

    private void hear(String line) {
        String[] words = line.split(" ", 2);
        switch (words[0]) {
            case "ok" -> answers.release();
            case "reset" -> resets.incrementAndGet();
            case "output" ->
                deviceThread.execute(() -> device.accept(HexFormat.of().parseHex(words[1])));
            default -> claimed = line.equals("claimed");
        }
    }
}
