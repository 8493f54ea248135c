package org.dot8.service.cli;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Supplier;
import org.dot8.messages.Messages;
import picocli.CommandLine.Option;

/** The option {@code --json} of the listings, as a picocli mixin. */
public final class JsonOption {
    @Option(names = "--json")
    boolean wanted;

    public boolean isWanted() {
        return wanted;
    }

    /** Writes a listing to standard output: as JSON if that was asked for, otherwise as sentences. */
    public void print(JsonElement json, Supplier<List<String>> sentences) {
        if (wanted) {
            System.out.println(json);
        } else {
            sentences.get().forEach(sentence -> System.out.println(Messages.printable(sentence)));
        }
    }
}
