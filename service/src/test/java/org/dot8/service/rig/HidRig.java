package org.dot8.service.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The virtual HID bus of {@code rigs/hid}. A program sees its devices if it is started with {@link #environment}. */
public final class HidRig implements AutoCloseable {
    private final Map<String, String> environment = new HashMap<>();
    private final List<ScriptedHid> devices = new ArrayList<>();
    private final Process process;

    public HidRig() throws IOException {
        process = new ProcessBuilder(
                        "/usr/bin/python3",
                        Dot8.CHECKOUT.resolve("rigs/hid/hidrig.py").toString(),
                        "serve")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        BufferedReader lines = process.inputReader(UTF_8);
        for (String line = lines.readLine(); line != null && !line.isEmpty(); line = lines.readLine()) {
            environment.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
        }
        if (environment.isEmpty()) {
            throw new IOException("The HID rig did not start; it needs gcc and umockdev");
        }
    }

    /** Starts a bus that every program of the test will see, and that ends with the test. */
    public static HidRig under(Dot8 dot8) throws IOException {
        HidRig rig = dot8.adopt(new HidRig());
        dot8.with(rig.environment());
        return rig;
    }

    public Map<String, String> environment() {
        return Map.copyOf(environment);
    }

    /** Returns the folder whose {@code sys} and {@code dev} the programs see in place of the system's. */
    public Path root() {
        return Path.of(environment.get("UMOCKDEV_DIR"));
    }

    /** Makes a device, not yet plugged in, from a report descriptor in hexadecimal. */
    public ScriptedHid device(String descriptor) throws IOException {
        var device = new ScriptedHid(Path.of(environment.get("HIDRIG_SOCKET")));
        devices.add(device);
        return device.set("descriptor", descriptor);
    }

    /** Plugs in a standard display of 40 cells. */
    public StandardDisplay display() throws IOException {
        return new StandardDisplay(device(StandardDisplay.DESCRIPTOR)
                .set("product", "Example Braille 40")
                .plug());
    }

    @Override
    public void close() throws IOException, InterruptedException {
        for (ScriptedHid device : devices) {
            device.close();
        }
        process.getOutputStream().close();
        process.waitFor();
    }
}
