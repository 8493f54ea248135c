package org.dot8.service.soak;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a daemon holds on to. */
record Footprint(long heapKiB, long residentKiB, long threads, List<String> descriptors) {
    /** The histogram follows a full collection, so its total is what is alive. */
    static Footprint of(Process daemon) throws Exception {
        String jcmd = Path.of(System.getProperty("java.home"), "bin/jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(daemon.pid()), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        long heap = number(new String(histogram.getInputStream().readAllBytes(), UTF_8), "Total +\\d+ +(\\d+)");
        Path folder = Path.of("/proc", Long.toString(daemon.pid()));
        String status = Files.readString(folder.resolve("status"));
        Set<String> leaked = leakedByTheRig(folder);
        try (Stream<Path> descriptors = Files.list(folder.resolve("fd"))) {
            return new Footprint(
                    heap / 1024,
                    number(status, "VmRSS:\\s+(\\d+)"),
                    number(status, "Threads:\\s+(\\d+)"),
                    descriptors
                            .map(Footprint::target)
                            .filter(target -> !leaked.contains(target))
                            .sorted()
                            .toList());
        }
    }

    @Override
    public String toString() {
        return "live heap %d KiB, resident %d KiB, %d threads, %d descriptors"
                .formatted(heapKiB, residentKiB, threads, descriptors.size());
    }

    /** umockdev leaves a socket behind, never bound or connected, each time that a program opens anything in /dev. */
    private static Set<String> leakedByTheRig(Path process) throws IOException {
        return Pattern.compile(" 0{8} 0001 01 +(\\d+)$", Pattern.MULTILINE)
                .matcher(Files.readString(process.resolve("net/unix"), ISO_8859_1))
                .results()
                .map(socket -> "socket:[" + socket.group(1) + "]")
                .collect(Collectors.toSet());
    }

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }

    private static long number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
        return Long.parseLong(found.group(1));
    }
}
