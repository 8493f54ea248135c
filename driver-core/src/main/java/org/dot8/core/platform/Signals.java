package org.dot8.core.platform;

import java.lang.reflect.Proxy;

/** Handles signals. Java 17 offers only {@code sun.misc.Signal}, which javac warns of unless it is reflected on. */
public final class Signals {
    private Signals() {}

    public static void on(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object proxy = Proxy.newProxyInstance(
                    Signals.class.getClassLoader(), new Class<?>[] {handler}, (self, method, arguments) -> {
                        action.run();
                        return null;
                    });
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The module jdk.unsupported is missing", e);
        }
    }
}
