package org.dot8.service.room.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.OptionalInt;
import org.dot8.messages.Messages;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Form;
import org.dot8.service.room.http.Request;

/**
 * One request by somebody who has been let in.
 *
 * @param token what this person's forms must carry, which no other site can know
 */
record Visit(Request request, Person person, String token) {
    private static final Messages MESSAGES = Messages.of(Visit.class);

    Form form() throws IOException {
        Form form = Form.read(request, Map.of());
        checkToken(form);
        return form;
    }

    void checkToken(Form form) throws Refusal {
        if (!MessageDigest.isEqual(token.getBytes(UTF_8), form.get("token").getBytes(UTF_8))) {
            throw new Refusal(Refusal.Kind.FORBIDDEN, MESSAGES.get("form.stale"));
        }
    }

    View view(String template, String title) {
        return new View(template, title).with("token", token);
    }

    /** Reads a whole number that a person has typed. */
    static OptionalInt number(String text) {
        return text.strip().matches("\\d{1,9}") ? OptionalInt.of(Integer.parseInt(text.strip())) : OptionalInt.empty();
    }
}
