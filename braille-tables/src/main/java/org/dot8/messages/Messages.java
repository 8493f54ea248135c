package org.dot8.messages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The sentences of one package, from the {@code messages.properties} beside its classes, in the user's language.
 * Nothing is loaded until a sentence is needed. Internal to dot8.
 */
public final class Messages {
    private static final ThreadLocal<Locale> READER = new ThreadLocal<>();
    private static final Map<String, ResourceBundle> LOADED = new ConcurrentHashMap<>();

    /**
     * Work that words sentences.
     *
     * @param <T> its result
     * @param <E> its failure
     */
    public interface Wording<T, E extends Exception> {
        /** Does the work. */
        T run() throws E;
    }

    private final Class<?> owner;

    private Messages(Class<?> owner) {
        this.owner = owner;
    }

    /** Returns the sentences of the package that holds {@code owner}. */
    public static Messages of(Class<?> owner) {
        return new Messages(owner);
    }

    /** Returns a sentence. Control characters in the arguments are spelled out, so that they stay text. */
    public String get(String key, Object... arguments) {
        // With no locale, numbers come out as with the root one, and no locale data is loaded.
        return printable(String.format((Locale) null, bundle().getString(key), arguments));
    }

    /** Returns a sentence for the log or the disk: in the process's own language, whoever this thread serves. */
    public String own(String key, Object... arguments) {
        return speaking(Locale.getDefault(), () -> get(key, arguments));
    }

    /** Returns a failure whose message is a sentence. */
    public Dot8Exception failure(String key, Object... arguments) {
        return new Dot8Exception(get(key, arguments));
    }

    /** Returns a failure whose message is a sentence, with its cause for {@code --verbose}. */
    public Dot8Exception failure(Throwable cause, String key, Object... arguments) {
        return new Dot8Exception(get(key, arguments), cause);
    }

    /** Returns all the sentences. */
    public ResourceBundle bundle() {
        return bundle(language());
    }

    /** Returns all the sentences in Russian, or else in English. */
    public ResourceBundle bundle(Locale language) {
        // ResourceBundle's own search would open every jar, to look for classes and languages that do not exist.
        String name = owner.getPackageName().replace('.', '/')
                + (language.getLanguage().equals("ru") ? "/messages_ru.properties" : "/messages.properties");
        return LOADED.computeIfAbsent(name, this::read);
    }

    private ResourceBundle read(String name) {
        try (InputStream in = owner.getClassLoader().getResourceAsStream(name)) {
            return new PropertyResourceBundle(Objects.requireNonNull(in, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the language in which this thread words its sentences. */
    public static Locale language() {
        Locale chosen = READER.get();
        return chosen == null ? Locale.getDefault() : chosen;
    }

    /** Chooses the language for this thread alone, as a server must whose readers each have their own. */
    public static void speak(Locale language) {
        READER.set(language);
    }

    /** Chooses this thread's language for the time of some work. */
    public static <T, E extends Exception> T speaking(Locale language, Wording<T, E> work) throws E {
        Locale before = READER.get();
        READER.set(language);
        try {
            return work.run();
        } finally {
            READER.set(before);
        }
    }

    /** Spells out the control characters of untrusted text that is bound for a terminal or a log. */
    public static String printable(String text) {
        var result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                result.append(String.format("<U+%04X>", (int) c));
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }
}
