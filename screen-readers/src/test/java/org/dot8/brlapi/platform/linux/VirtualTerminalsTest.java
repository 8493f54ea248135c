package org.dot8.brlapi.platform.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.dot8.brlapi.protocol.Terminals;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VirtualTerminalsTest {
    @Test
    void reportsEachSwitchUntilToldToIgnoreThem(@TempDir Path sysfs) throws IOException {
        for (String folder : List.of("tty/tty0", "vc/vcs", "vc/vcs1", "vc/vcs12", "vc/vcsa1", "vc/vcsu3")) {
            Files.createDirectories(sysfs.resolve(folder));
        }
        Path active = Files.writeString(sysfs.resolve("tty/tty0/active"), "tty1\n");
        var reported = new AtomicReference<Terminals>();
        try (var terminals = new VirtualTerminals(sysfs, reported::set)) {
            terminals.follow(true);
            assertThat(reported).hasValue(new Terminals(1, Set.of(1, 12)));
            Files.writeString(active, "tty12\n");
            Eventually.holds(() -> assertThat(reported).hasValue(new Terminals(12, Set.of(1, 12))));
            terminals.follow(false);
            assertThat(reported).hasValue(Terminals.NONE);
        }
    }
}
