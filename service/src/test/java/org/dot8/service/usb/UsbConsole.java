package org.dot8.service.usb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.adapters.transport.usb.UsbTransport;
import org.dot8.core.device.Transport;

/** Works the transport from standard input. The rig must be preloaded, so this cannot happen in the test's own JVM. */
final class UsbConsole {
    private Transport transport;
    private Thread reader;

    public static void main(String[] arguments) throws Exception {
        var console = new UsbConsole();
        var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                console.run(line.split(" ", 2));
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private void run(String[] words) throws IOException, InterruptedException {
        switch (words[0]) {
            case "list" ->
                System.out.println(UsbNode.all() + " libusb loaded: "
                        + Files.readString(Path.of("/proc/self/maps")).contains("libusb-1.0"));
            case "open" -> {
                transport = UsbTransport.open(UsbNode.all().get(0));
                reader = new Thread(this::echoInput);
                reader.start();
            }
            case "write" -> transport.write(HexFormat.of().parseHex(words[1]));
            case "close" -> {
                transport.close();
                reader.join();
            }
            default -> System.out.println(words[0] + " " + new File("/proc/self/fd").list().length);
        }
    }

    private void echoInput() {
        byte[] buffer = new byte[48];
        try {
            for (int count = transport.read(buffer); count >= 0; count = transport.read(buffer)) {
                System.out.print(HexFormat.of().formatHex(buffer, 0, count));
            }
            System.out.println("end of input");
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }
}
