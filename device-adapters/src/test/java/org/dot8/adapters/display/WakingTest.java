package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.dot8.core.device.FolderWatcher;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplayStatus;
import org.dot8.core.display.Displays;
import org.junit.jupiter.api.Test;

/** What follows the news that the computer has slept. The news itself needs a real kernel. */
class WakingTest {
    private static final String BLANK_LINE = Hex.plain("1b 42 00 28 00*40");

    private final BlockingQueue<String> happenings = new LinkedBlockingQueue<>();

    @Test
    void aDisplayIsGreetedAndSetUpAgainWithoutEverCountingAsLost() throws Exception {
        var seen = new CopyOnWriteArrayList<DisplayStatus>();
        try (var displays = new Displays(FolderWatcher::new)) {
            var port = new Alva(() -> seen.addAll(displays.statuses()));
            displays.use(List.of(new Finder(List.of(port), List.of())), new KeyMaps()::of);
            expect("opened", "1b 45 3f", BLANK_LINE, "1b 72 01");
            seen.clear();

            for (int night = 0; night < 20; night++) {
                displays.reopen();
                expect("closed", "opened", "1b 45 3f", BLANK_LINE, "1b 72 01");
            }
        }
        assertThat(seen).hasSize(20).allMatch(DisplayStatus.Online.class::isInstance);
    }

    /** Waits for these in their order, and passes over whatever comes between. */
    private void expect(String... wanted) throws InterruptedException {
        for (String next : wanted) {
            String happened;
            do {
                happened = happenings.poll(1, TimeUnit.MINUTES);
                assertThat(happened).as(next).isNotNull();
            } while (!happened.equals(next));
        }
    }

    private record Finder(List<DisplayPort> ports, List<Path> folders) implements DisplayFinder {}

    private final class Alva implements DisplayPort {
        private final Runnable onOpening;

        Alva(Runnable onOpening) {
            this.onOpening = onOpening;
        }

        @Override
        public String driver() {
            return "alva";
        }

        @Override
        public String address() {
            return "test";
        }

        @Override
        public Transport open() {
            onOpening.run();
            happenings.add("opened");
            return new Line();
        }

        @Override
        public DisplayProtocol newProtocol() throws IOException {
            return Specimen.named("alva").newProtocol();
        }
    }

    private final class Line implements Transport {
        private final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>();
        private boolean counted;

        @Override
        public int read(byte[] buffer) throws IOException {
            try {
                byte[] next = input.take();
                System.arraycopy(next, 0, buffer, 0, next.length);
                return next.length == 0 ? -1 : next.length;
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        }

        @Override
        public void write(byte[] data) {
            happenings.add(Hex.of(data));
            if (Hex.of(data).equals("1b 45 3f") && !counted) {
                counted = true;
                input.add(Hex.bytes("1b 45 28"));
            }
        }

        @Override
        public void close() {
            happenings.add("closed");
            input.add(new byte[0]);
        }
    }
}
