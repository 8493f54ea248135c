package org.dot8.adapters.display.family;

import java.util.List;
import org.dot8.core.display.DisplayEvent;

/** A protocol on a byte stream. It cuts the stream into messages, however it was split, and skips the noise between. */
public abstract class StreamProtocol extends LineProtocol {
    public static final int NOISE = -1;

    private static final int ANSWERS_AMID_NOISE = 3;
    private static final int NOISE_BETWEEN_ANSWERS = 32;

    private Bytes unfinished = Bytes.of();
    private int attempt;
    private long noise;
    private long noiseAtLastAnswer;
    private int lastAnswer;
    private int equalAnswers;
    private int extraGreetings;

    protected StreamProtocol() {}

    /**
     * Returns the length of the message at the start of the input, or {@link #NOISE} if none starts there. If more
     * input is needed to tell, any length beyond what there is will do. The input is never empty.
     */
    protected abstract int measure(Bytes input);

    /**
     * Guards a handshake whose answer is so short that another device's chatter could hold it by chance. On a line that
     * has carried noise the greeting is repeated, and the same answer has to come each time.
     */
    protected final boolean believes(int answer) {
        if (noise == 0 || events.isIdentified()) {
            return true;
        }
        boolean repeated = answer == lastAnswer && noise - noiseAtLastAnswer <= NOISE_BETWEEN_ANSWERS;
        equalAnswers = repeated ? equalAnswers + 1 : 1;
        lastAnswer = answer;
        noiseAtLastAnswer = noise;
        if (equalAnswers >= ANSWERS_AMID_NOISE) {
            return true;
        }
        // A device that answers each greeting with new nonsense must not be kept talking.
        if (++extraGreetings <= ANSWERS_AMID_NOISE) {
            sendGreeting(attempt);
        }
        return false;
    }

    @Override
    public final List<DisplayEvent> greet(int newAttempt) {
        attempt = newAttempt;
        extraGreetings = 0;
        return super.greet(newAttempt);
    }

    @Override
    public final List<DisplayEvent> receive(byte[] input) {
        unfinished = unfinished.plus(Bytes.copyOf(input));
        while (unfinished.size() > 0) {
            int length = measure(unfinished);
            if (length > unfinished.size()) {
                break;
            }
            if (length == NOISE) {
                noise++;
            } else {
                interpret(unfinished.slice(0, length));
            }
            unfinished = unfinished.from(Math.max(1, length));
        }
        return events.drain();
    }

    @Override
    public final void dropUnfinished() {
        unfinished = Bytes.of();
    }
}
