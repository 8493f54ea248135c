package org.dot8.service.displays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.ScreenReader;

/** The daemon with a screen reader connected to it. */
record Desk(Program daemon, ScreenReader reader) {
    static final long PAN_LEFT = 0x2000_0017;
    static final long PAN_RIGHT = 0x2000_0018;
    static final long ROUTE = 0x2001_0000;

    /** With no spec, the daemon is left to detect displays. */
    static Desk with(Dot8 dot8, String... specs) throws IOException {
        var socket = ScreenReader.Socket.unused(dot8);
        var arguments = new ArrayList<>(List.of("--brlapi", socket.address()));
        Stream.of(specs).forEach(spec -> arguments.addAll(List.of("--display", spec)));
        Program daemon = dot8.serve(arguments.toArray(String[]::new));
        return new Desk(daemon, ScreenReader.enter(dot8, socket));
    }

    Desk write(String text) throws IOException {
        reader.write(text);
        return this;
    }

    long nextKey() throws IOException {
        return reader.nextKey() & 0xFFFF_FFFFL;
    }

    /** Returns what the daemon's descriptors stand for. */
    List<String> openFiles() throws IOException {
        var files = new ArrayList<String>();
        for (Path descriptor : entries("fd")) {
            try {
                files.add(Files.readSymbolicLink(descriptor).toString());
            } catch (NoSuchFileException closedMeanwhile) {
                files.add("a file that is being closed");
            }
        }
        return files;
    }

    int threads() throws IOException {
        return entries("task").size();
    }

    private List<Path> entries(String folder) throws IOException {
        try (Stream<Path> entries =
                Files.list(Path.of("/proc/" + daemon.process().pid(), folder))) {
            return entries.toList();
        }
    }
}
