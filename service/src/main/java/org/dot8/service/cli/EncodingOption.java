package org.dot8.service.cli;

import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.UsageException;
import org.dot8.text.Encodings;
import org.dot8.text.TextInput;
import picocli.CommandLine.Option;

/** The option {@code --encoding}, as a picocli mixin. */
public final class EncodingOption {
    @Option(names = "--encoding", paramLabel = "NAME")
    String name = TextInput.AUTO;

    /** Returns a name that {@link TextInput} takes. */
    public String name() throws UsageException {
        return checked(name);
    }

    public static String checked(String name) throws UsageException {
        if (name.equalsIgnoreCase(TextInput.AUTO)) {
            return TextInput.AUTO;
        }
        try {
            return Encodings.charset(name).name();
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
    }
}
