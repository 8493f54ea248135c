package org.dot8.core.display;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dot8.core.device.DeviceWatcher;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyRepeat;

/** All the displays, as they come and go. Each shows the newest frame of the {@link #screen}, and each gives it keys. */
public final class Displays implements AutoCloseable {
    private final Screen screen = new Screen();
    private final LearnMode learnMode = new LearnMode(screen);
    private final DeviceWatcher watcher;
    private final Map<Object, Display> byDevice = new LinkedHashMap<>();
    private final Set<String> lent = new HashSet<>();
    private List<DisplayFinder> finders = List.of();
    private volatile Function<Online, KeyMap> keyMaps = display -> KeyMap.EMPTY;
    private volatile KeyRepeat repeat = KeyRepeat.DEFAULT;

    /** Takes the means to make a watcher that runs an action. */
    public Displays(Function<Runnable, DeviceWatcher> watching) {
        watcher = watching.apply(this::scan);
    }

    public Screen screen() {
        return screen;
    }

    /** Sets which displays to use and what their keys do. A display that is still wanted stays connected. */
    public synchronized void use(List<DisplayFinder> newFinders, Function<Online, KeyMap> newKeyMaps) {
        finders = List.copyOf(newFinders);
        keyMaps = newKeyMaps;
        scan();
    }

    /** Gives every display its greeting, its set-up and its line again: the system resets devices when it wakes. */
    public synchronized void reopen() {
        byDevice.values().forEach(Display::reopen);
    }

    public void repeatKeys(KeyRepeat newRepeat) {
        repeat = newRepeat;
    }

    public synchronized List<DisplayStatus> statuses() {
        return byDevice.values().stream().map(Display::status).toList();
    }

    /** Waits until every display has got as far as {@code settled} asks, or the time is up, and tells how they are. */
    public synchronized List<DisplayStatus> await(Predicate<DisplayStatus> settled, Duration limit)
            throws InterruptedException {
        long end = System.nanoTime() + limit.toNanos();
        while (!statuses().stream().allMatch(settled) && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return statuses();
    }

    /** Waits until one display is online or none is left that may answer, but never long for a silent one. */
    public List<DisplayStatus> awaitAnswer(Duration limit) throws InterruptedException {
        return await(
                status -> status instanceof DisplayStatus.Offline
                        || !screen.online().isEmpty(),
                limit);
    }

    /** Lets go of the display at an address until {@link #takeBack}, and returns its port. */
    public Optional<DisplayPort> lend(String address) throws InterruptedException {
        Optional<DisplayPort> port;
        List<Thread> closers;
        synchronized (this) {
            port = statuses().stream()
                    .map(DisplayStatus::port)
                    .filter(each -> each.address().equals(address))
                    .findFirst();
            port.ifPresent(found -> lent.add(address));
            closers = scan();
        }
        Display.awaitClosing(closers);
        return port;
    }

    public synchronized void takeBack(String address) {
        lent.remove(address);
        scan();
    }

    /** Returns the ports by their devices. One that is both named and detected is there as the user asked for it. */
    public static Map<Object, DisplayPort> portsOf(List<DisplayFinder> finders) {
        var ports = new LinkedHashMap<Object, DisplayPort>();
        finders.stream()
                .sorted(Comparator.comparing(DisplayFinder::isAutomatic))
                .flatMap(finder -> finder.ports().stream())
                .forEachOrdered(port -> ports.putIfAbsent(port.device(), port));
        return ports;
    }

    /** Waits until the newest frame has gone out; false if it has reached no display. */
    public boolean awaitShown(Duration limit) throws InterruptedException {
        boolean shown = false;
        for (Display display : all()) {
            shown |= display.status() instanceof Online && display.awaitShown(limit);
        }
        return shown;
    }

    @Override
    public void close() throws IOException {
        List<Thread> closers;
        synchronized (this) {
            finders = List.of();
            watcher.close();
            closers = keepOnly(Map.of());
        }
        try {
            Display.awaitClosing(closers);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized List<Display> all() {
        return List.copyOf(byDevice.values());
    }

    /** Returns the threads that close the displays which are no longer wanted. */
    private synchronized List<Thread> scan() {
        // Watch before looking, or a device that comes in between would be missed.
        watcher.watch(
                finders.stream().flatMap(finder -> finder.folders().stream()).toList());
        Map<Object, DisplayPort> wanted = portsOf(finders);
        wanted.values().removeIf(port -> lent.contains(port.address()));
        List<Thread> closers = keepOnly(wanted);
        byDevice.values().forEach(Display::nudge);
        wanted.forEach((device, port) -> byDevice.computeIfAbsent(device, added -> connect(port, closers)));
        return closers;
    }

    /** Closes the displays at all other ports, and returns the threads that do it. */
    private List<Thread> keepOnly(Map<Object, DisplayPort> wanted) {
        var closers = new ArrayList<Thread>();
        for (var entry : Map.copyOf(byDevice).entrySet()) {
            if (!entry.getValue().status().port().equals(wanted.get(entry.getKey()))) {
                byDevice.remove(entry.getKey());
                screen.forget(entry.getValue());
                closers.add(entry.getValue().close());
            }
        }
        publishOnline();
        return closers;
    }

    private Display connect(DisplayPort port, List<Thread> closers) {
        var display = new Display(port, new DisplayListener());
        screen.observe(display);
        display.startAfter(closers);
        return display;
    }

    private synchronized void publishOnline() {
        var online = new ArrayList<Online>();
        for (Display display : byDevice.values()) {
            if (display.status() instanceof Online status) {
                online.add(status);
            }
        }
        screen.displaysChanged(online);
        notifyAll();
    }

    private final class DisplayListener implements Display.Listener {
        @Override
        public void statusChanged() {
            publishOnline();
        }

        @Override
        public Keyboard keyboardOf(Online display) {
            return new Keyboard(
                    display.port().origin(),
                    display.size(),
                    screen,
                    learnMode,
                    () -> new Chords(keyMaps.apply(display)),
                    () -> repeat);
        }
    }
}
