package org.dot8.service.print.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dot8.core.layout.PlainText;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.print.ready.BrailleText;
import org.dot8.service.text.TextInput;

/** The inputs of one print, each handed to the reader of its format. */
public final class Documents implements Closeable {
    private static final Messages MESSAGES = Messages.of(Documents.class);

    /**
     * How to read.
     *
     * @param format the format of every input, if it is not to be recognised
     * @param remarks takes sentences about what is left out
     */
    public record Reading(
            Optional<InputFormat> format, String encoding, PlainText.Mode mode, Consumer<String> remarks) {}

    private final Reading reading;
    private final List<InputFile> files = new ArrayList<>();
    private final List<Document> documents = new ArrayList<>();

    private Documents(Reading reading) {
        this.reading = reading;
    }

    public static Documents open(List<String> arguments, Reading reading) throws IOException {
        var documents = new Documents(reading);
        for (String argument : arguments) {
            try {
                documents.add(InputFile.of(argument));
            } catch (IOException e) {
                documents.close();
                throw blame(InputFile.nameOf(argument), e);
            }
        }
        return documents;
    }

    /** Returns a failure that names the document, once. */
    public static Dot8Exception blame(String name, IOException failure) {
        String sentence = Dot8Exception.describe(failure);
        return (!(failure instanceof Dot8Exception) && sentence.contains(name)) || sentence.startsWith(name + ":")
                ? new Dot8Exception(sentence, failure)
                : MESSAGES.failure(failure, "about", name, sentence);
    }

    public List<Document> all() {
        return documents;
    }

    private void add(InputFile file) throws IOException {
        files.add(file);
        InputFormat format = reading.format().orElse(file.hasEnding(".brf") ? InputFormat.BRF : InputFormat.TEXT);
        if (format == InputFormat.BRF || format == InputFormat.UNICODE) {
            try (Reader text = TextInput.open(file.open(), file.name(), reading.encoding())) {
                documents.add(new Document.Ready(
                        file.name(),
                        format == InputFormat.BRF ? BrailleText.readBrf(text) : BrailleText.readUnicode(text)));
            }
            return;
        }
        if (format != InputFormat.TEXT) {
            throw new UnsupportedOperationException(format.name());
        }
        documents.add(new Document.Text(file.name(), sink -> {
            try (Reader text = TextInput.open(file.open(), file.name(), reading.encoding())) {
                PlainText.read(text, reading.mode(), sink);
            }
        }));
    }

    @Override
    public void close() throws IOException {
        for (InputFile file : files) {
            file.close();
        }
    }
}
