package org.dot8.service.room.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Reply;

/** A template with its values. Every value is escaped, and {@code t} holds the package's sentences. */
final class View {
    private static final Messages MESSAGES = Messages.of(View.class);
    private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();
    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().emptyStringIsFalse(true).withLoader(name -> new StringReader(source(name)));

    private final String template;
    private final Map<String, Object> values = new HashMap<>();
    private int status = 200;

    View(String template, String title) {
        this.template = template;
        values.put("title", title);
        values.put("language", Messages.language().getLanguage());
        values.put("t", (Mustache.CustomContext) key -> MESSAGES.get(key));
        values.put("problem", "");
        values.put("notice", "");
        values.put("at-" + template, true);
    }

    View with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    /** Puts a refusal at the top of the page, where it takes the focus. */
    View refusing(IOException failure) {
        status = Reply.statusOf(Refusal.of(failure));
        return with("problem", Dot8Exception.describe(failure));
    }

    Reply reply() {
        String html = TEMPLATES
                .computeIfAbsent(template, name -> COMPILER.compile(source(name)))
                .execute(values);
        return Reply.of(status, "text/html; charset=utf-8", html.getBytes(UTF_8));
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(View.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String source(String template) {
        return new String(resource(template + ".html"), UTF_8);
    }
}
