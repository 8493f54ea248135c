package org.dot8.console.platform.linux;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Native;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A keyboard that the kernel takes for hardware. */
final class Uinput implements Closeable {
    /** The udev rules know it by this. */
    private static final String NAME = "dot8 keyboard";

    private static final int UI_DEV_CREATE = 0x5501;
    private static final int UI_DEV_SETUP = 0x405C5503;
    private static final int UI_GET_SYSNAME = 0x8020552C;
    private static final int UI_SET_EVBIT = 0x40045564;
    private static final int UI_SET_KEYBIT = 0x40045565;
    private static final int UI_SET_LEDBIT = 0x40045569;
    private static final short EV_KEY = 1;
    private static final short EV_LED = 0x11;
    private static final int LED_COMPOSE = 3;
    private static final short BUS_VIRTUAL = 6;
    private static final long LAMP_DELAY_NANOS = 20_000_000;

    private final Node node = Node.toWrite("/dev/uinput");
    private final Path lamp;

    Uinput() throws IOException {
        try {
            node.control(UI_SET_EVBIT, EV_KEY);
            for (int key : KeyCodes.all()) {
                node.control(UI_SET_KEYBIT, key);
            }
            node.control(UI_SET_EVBIT, EV_LED);
            node.control(UI_SET_LEDBIT, LED_COMPOSE);
            node.control(UI_DEV_SETUP, Node.structure(92).putShort(BUS_VIRTUAL).put(8, NAME.getBytes(US_ASCII)));
            node.control(UI_DEV_CREATE, 0);
            String device = Native.toString(
                    node.control(UI_GET_SYSNAME, Node.structure(32)).array());
            lamp = Path.of("/sys/class/leds", device + "::compose", "brightness");
        } catch (IOException e) {
            node.close();
            throw e;
        }
    }

    /** Holds some keys, taps others one after another, and lets go. It is one write, so no key is ever left down. */
    void tap(List<Integer> held, List<Integer> tapped) throws IOException {
        int eventSize = 2 * Native.LONG_SIZE + 8;
        ByteBuffer events = Node.structure(4 * (held.size() + tapped.size()) * eventSize);
        for (int key : held) {
            add(events, key, 1);
        }
        for (int key : tapped) {
            add(events, key, 1);
            add(events, key, 0);
        }
        for (int i = held.size() - 1; i >= 0; i--) {
            add(events, held.get(i), 0);
        }
        node.write(events);
    }

    /** No call tells what the console's keyboard has locked, so a udev rule has one of our lamps show the AltGr lock. */
    boolean isAltGrLocked() throws IOException {
        if (isLampLit()) {
            // A terminal's reset frees the lock, but the lamp follows only after the next key.
            tap(List.of(KeyCodes.LEFT_ALT), List.of());
            LockSupport.parkNanos(LAMP_DELAY_NANOS);
        }
        return isLampLit();
    }

    @Override
    public void close() {
        node.close();
    }

    private boolean isLampLit() throws IOException {
        return Files.exists(lamp) && !Files.readString(lamp).startsWith("0");
    }

    /** Each event begins with a time that the kernel fills in, and one of zeroes after it says that it is complete. */
    private static void add(ByteBuffer events, int key, int down) {
        int time = 2 * Native.LONG_SIZE;
        events.position(events.position() + time)
                .putShort(EV_KEY)
                .putShort((short) key)
                .putInt(down);
        events.position(events.position() + time + 8);
    }
}
