package org.dot8.core.display;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.KeyNames;
import org.dot8.core.keys.KeyPress;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides what the displays show. Whoever has something to show is a layer, and the layer that last showed something
 * new is on top. Keys go down through the layers until one takes them.
 */
public final class Screen {
    private static final Logger LOG = LoggerFactory.getLogger(Screen.class);

    /** Its methods are called without the screen's lock, and must not block. */
    public interface Layer {
        /** Returns false to leave the command to the layers below. */
        boolean perform(Command command, Origin origin);

        /** The displays that are online have changed, and perhaps the screen's size. */
        void displaysChanged();

        /** The screen's {@link #code} gives other cells now. */
        default void codeChanged() {}

        /** While such a layer is seen, its frames and all keys are kept from the log and from strangers. */
        default boolean isConfidential() {
            return false;
        }
    }

    /** Its methods must neither block nor call the screen. */
    public interface Observer {
        void frameShown(Frame frame);

        default void keyPressed(KeyPress press) {}

        /** A stranger gets a blank frame and no keys while a confidential layer is seen. */
        default boolean isStranger() {
            return false;
        }
    }

    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    private final Deque<Layer> topFirst = new ArrayDeque<>();
    private final Map<Layer, Frame> frames = new HashMap<>();
    private final ScreenCode code = new ScreenCode(() -> layers().forEach(Layer::codeChanged));
    private volatile Consumer<Command.Keystroke> lastResort = keystroke -> {};
    private List<Online> online = List.of();
    private DisplaySize size = DisplaySize.COMMON;
    private Frame shown = Frame.blank(size);
    private volatile boolean confidential;

    public ScreenCode code() {
        return code;
    }

    /** Sets who gets the keystrokes of a physical display that no layer takes. It must not block. */
    public void lastResort(Consumer<Command.Keystroke> handler) {
        lastResort = handler;
    }

    /** Returns the size that fits every display; with none online, the last that was known. */
    public synchronized DisplaySize size() {
        return size;
    }

    /** Sets the size that stands in until a display is seen. Call it before there are displays or layers. */
    public synchronized void expect(DisplaySize likely) {
        size = likely;
        redraw();
    }

    public synchronized List<Online> online() {
        return online;
    }

    /** Adds a layer at the bottom, with nothing to show yet. */
    public synchronized void add(Layer layer) {
        topFirst.addLast(layer);
    }

    public synchronized void remove(Layer layer) {
        topFirst.remove(layer);
        frames.remove(layer);
        redraw();
    }

    /** Shows a frame and brings its layer to the top. */
    public synchronized void show(Layer layer, Frame frame) {
        if (topFirst.remove(layer)) {
            topFirst.addFirst(layer);
            update(layer, frame);
        }
    }

    /** Changes a layer's frame without covering another layer, as a blinking cursor must. */
    public synchronized void update(Layer layer, Frame frame) {
        if (topFirst.contains(layer)) {
            frames.put(layer, frame);
            redraw();
        }
    }

    /** The layer has nothing to show. It goes to the bottom, where it still gets the keys that nobody else takes. */
    public synchronized void hide(Layer layer) {
        if (frames.containsKey(layer)) {
            remove(layer);
            add(layer);
        }
    }

    /** Sends a layer to the bottom with its frame, which is seen only while no other layer has one. */
    public synchronized void lower(Layer layer) {
        if (topFirst.remove(layer)) {
            topFirst.addLast(layer);
            redraw();
        }
    }

    public synchronized boolean isShown(Layer layer) {
        return layer.equals(topmost());
    }

    /** Adds an observer, and gives it the current frame. */
    public synchronized void observe(Observer observer) {
        observers.add(observer);
        observer.frameShown(seenBy(observer));
    }

    public void forget(Observer observer) {
        observers.remove(observer);
    }

    /** Calls must not overlap. */
    void displaysChanged(List<Online> nowOnline) {
        synchronized (this) {
            if (nowOnline.equals(online)) {
                return;
            }
            online = List.copyOf(nowOnline);
            size = online.stream().map(Online::size).reduce(DisplaySize::within).orElse(size);
        }
        code.follow(nowOnline.stream().anyMatch(display -> display.size().hasSixDots()));
        layers().forEach(Layer::displaysChanged);
        redraw();
    }

    /** Tells the observers of a key. */
    void keyPressed(KeyPress press) {
        if (LOG.isTraceEnabled() && !confidential) {
            LOG.trace("Key {}: {}", KeyNames.spell(press.keys()), press.commandLabel());
        }
        for (Observer observer : observers) {
            if (!confidential || !observer.isStranger()) {
                observer.keyPressed(press);
            }
        }
    }

    /** Returns false if no layer has taken the command. */
    boolean perform(Command command, Origin origin) {
        for (Layer layer : layers()) {
            if (layer.perform(command, origin)) {
                return true;
            }
        }
        if (origin == Origin.DEVICE && command instanceof Command.Keystroke keystroke) {
            lastResort.accept(keystroke);
        }
        return false;
    }

    /** A layer with nothing to show must not take the keys of one that is seen. */
    private synchronized List<Layer> layers() {
        var layers = new ArrayList<Layer>();
        int seen = 0;
        for (Layer layer : topFirst) {
            layers.add(frames.containsKey(layer) ? seen++ : layers.size(), layer);
        }
        return layers;
    }

    private synchronized @Nullable Layer topmost() {
        for (Layer layer : topFirst) {
            if (frames.containsKey(layer)) {
                return layer;
            }
        }
        return null;
    }

    private synchronized void redraw() {
        Layer layer = topmost();
        Frame top = frames.get(layer);
        Frame frame = top == null ? Frame.blank(size) : top.fittedTo(size);
        boolean secret = layer != null && layer.isConfidential();
        if (!frame.equals(shown) || secret != confidential) {
            shown = frame;
            confidential = secret;
            if (LOG.isTraceEnabled() && !secret) {
                LOG.trace("Shown: {}", frame.cells().toUnicode());
            }
            for (Observer observer : observers) {
                observer.frameShown(seenBy(observer));
            }
        }
    }

    private synchronized Frame seenBy(Observer observer) {
        return confidential && observer.isStranger() ? Frame.blank(size) : shown;
    }
}
