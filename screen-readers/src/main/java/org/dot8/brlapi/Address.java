package org.dot8.brlapi;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.messages.Messages;

/** Where screen readers connect. */
public sealed interface Address {
    record Unix(Path path) implements Address {
        @Override
        public String toString() {
            return "unix:" + path;
        }
    }

    /** A named pipe of Windows. */
    record Pipe(String name) implements Address {
        @Override
        public String toString() {
            return "pipe:" + name;
        }
    }

    record Tcp(String host, int port) implements Address {
        InetSocketAddress resolve() {
            return new InetSocketAddress(host, port);
        }

        @Override
        public String toString() {
            return "tcp:" + host + ":" + port;
        }
    }

    /** Returns one address, or none for {@code off}. */
    static List<Address> parse(String text) throws IOException {
        if (text.equals("off")) {
            return List.of();
        }
        if (text.matches("unix:[^\\x00]*[^/\\x00]")) {
            return List.of(new Unix(Path.of(text.substring("unix:".length())).toAbsolutePath()));
        }
        if (text.matches("pipe:[^\\\\/\\x00]{1,200}")) {
            return List.of(new Pipe(text.substring("pipe:".length())));
        }
        Matcher tcp = Pattern.compile("tcp:(.+):([1-9]\\d{0,4})").matcher(text);
        if (tcp.matches() && Integer.parseInt(tcp.group(2)) <= 0xFFFF) {
            return List.of(new Tcp(tcp.group(1), Integer.parseInt(tcp.group(2))));
        }
        throw Messages.of(Address.class).failure("address.malformed", text);
    }
}
