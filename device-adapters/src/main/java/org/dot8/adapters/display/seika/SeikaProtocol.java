package org.dot8.adapters.display.seika;

import java.time.Duration;
import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.StreamProtocol;

/** Seika has two unrelated protocols. This asks in each, and goes on in the one that is answered. */
final class SeikaProtocol extends StreamProtocol {
    /** One of the two protocols, with the methods of a {@link StreamProtocol}. */
    interface Dialect {
        int NOISE = StreamProtocol.NOISE;

        int measure(Bytes input);

        void interpret(Bytes message);

        Bytes write(Bytes cells);
    }

    private static final List<Bytes> PROBES = List.of(Notetaker.PROBE, Desktop.PROBE, Desktop.OLDEST_PROBE);

    private final Dialect notetaker = new Notetaker(events);
    private final Dialect desktop = new Desktop(events);
    private Dialect spoken = notetaker;

    /** A late answer is understood too, so the first round can hurry. */
    @Override
    public Duration answerTime(int attempt) {
        return attempt < PROBES.size() ? USUAL_ANSWER_TIME.dividedBy(2) : USUAL_ANSWER_TIME;
    }

    @Override
    protected void sendGreeting(int attempt) {
        events.send(PROBES.get(attempt % PROBES.size()));
    }

    @Override
    protected int measure(Bytes input) {
        return dialectOf(input).measure(input);
    }

    @Override
    protected void interpret(Bytes message) {
        spoken = dialectOf(message);
        spoken.interpret(message);
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(spoken.write(cells));
    }

    private Dialect dialectOf(Bytes input) {
        if (events.isIdentified()) {
            return spoken;
        }
        return input.agreesWith(Notetaker.START) ? notetaker : desktop;
    }
}
