package org.dot8.messages;

import java.util.Locale;
import java.util.ResourceBundle;

/**
 * The sentences of one package, from the {@code messages.properties} beside its classes, in the user's language.
 * Nothing is loaded until a sentence is needed. Internal to dot8.
 */
public final class Messages {
    private static final ThreadLocal<Locale> READER = new ThreadLocal<>();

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
        return printable(String.format(Locale.ROOT, bundle().getString(key), arguments));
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
        Locale language = language();
        // English is the root bundle. Asked for by name, it would give way to the process's own language.
        Locale sought = language.equals(Locale.ENGLISH) ? Locale.ROOT : language;
        return ResourceBundle.getBundle(owner.getPackageName() + ".messages", sought, owner.getClassLoader());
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
