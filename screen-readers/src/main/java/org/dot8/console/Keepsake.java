package org.dot8.console;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds something that was taken from a terminal, for no longer than the login in which it was taken. */
final class Keepsake<T> {
    private record Kept<T>(T value, int terminal, Console.Login login) {}

    private final Console console;
    private @Nullable Kept<T> kept;

    Keepsake(Console console) {
        this.console = console;
    }

    void keep(T value, int terminal) throws IOException {
        kept = new Kept<>(value, terminal, console.login(terminal));
    }

    /** Forgets the value if the login has ended, or if somebody else is at the machine. */
    Optional<T> get() throws IOException {
        if (kept != null && !kept.login().equals(console.login(kept.terminal()))) {
            forget();
        }
        return Optional.ofNullable(kept).map(Kept::value);
    }

    void forget() {
        kept = null;
    }
}
