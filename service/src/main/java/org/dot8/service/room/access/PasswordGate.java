package org.dot8.service.room.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets in whoever has a name and its password. Browsers and print dialogues both ask for them by themselves. */
public final class PasswordGate implements Gate {
    /** No user of the computer can have a colon in his name. */
    private static final String PREFIX = "room:";

    private static final Logger LOG = LoggerFactory.getLogger(PasswordGate.class);
    private static final Messages MESSAGES = Messages.of(PasswordGate.class);
    private static final String BASIC = "Basic ";
    private static final int MOST_GUESSES = 10;
    private static final Duration MEMORY = Duration.ofMinutes(1);

    private record Guess(String party, Instant time) {}

    private final Passwords passwords;
    private final Deque<Guess> wrongGuesses = new ArrayDeque<>();

    public PasswordGate(Passwords passwords) {
        this.passwords = passwords;
    }

    static Refusal passwordNeeded() {
        return new Refusal(Refusal.Kind.NO_PASSWORD, MESSAGES.get("password.needed"));
    }

    @Override
    public String partyOf(Socket socket) {
        return socket.getInetAddress().getHostAddress();
    }

    @Override
    public Optional<Person> identify(Request request) throws IOException {
        Optional<String> offer =
                request.header("Authorization").filter(value -> value.regionMatches(true, 0, BASIC, 0, BASIC.length()));
        if (offer.isEmpty()) {
            return Optional.empty();
        }
        String[] words = decoded(offer.get().substring(BASIC.length())).split(":", 2);
        refuseGuesser(request.party());
        if (words.length < 2
                || !(passwords.recognises(words[0], words[1]) || checkSlowly(words[0], words[1], request.party()))) {
            throw passwordNeeded();
        }
        return Optional.of(new Person(PREFIX + words[0]));
    }

    /** One at a time, so that guesses sent together are all counted, and take one processor at most. */
    private synchronized boolean checkSlowly(String name, String password, String party) throws IOException {
        refuseGuesser(party);
        if (passwords.recognises(name, password) || passwords.check(name, password)) {
            return true;
        }
        LOG.warn("{}", MESSAGES.get("password.wrong", party));
        synchronized (wrongGuesses) {
            wrongGuesses.add(new Guess(party, Instant.now()));
        }
        return false;
    }

    private void refuseGuesser(String party) throws Refusal {
        synchronized (wrongGuesses) {
            wrongGuesses.removeIf(guess -> guess.time.plus(MEMORY).isBefore(Instant.now()));
            if (wrongGuesses.stream().filter(guess -> guess.party.equals(party)).count() >= MOST_GUESSES) {
                throw new Refusal(Refusal.Kind.FORBIDDEN, MESSAGES.get("password.guessing", MOST_GUESSES));
            }
        }
    }

    private static String decoded(String base64) throws Refusal {
        try {
            return new String(Base64.getDecoder().decode(base64.strip()), UTF_8);
        } catch (IllegalArgumentException e) {
            throw passwordNeeded();
        }
    }
}
