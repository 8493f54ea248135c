package org.dot8.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.dot8.documents.brf.BrailleText;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.InputFile;
import org.dot8.documents.input.Markup;
import org.dot8.documents.pef.PefReader;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PlainText;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.text.TextInput;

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

    /** Takes one input that is already open, and closes it in the end. */
    public static Documents open(InputFile file, Reading reading) throws IOException {
        var documents = new Documents(reading);
        try {
            documents.add(file);
            return documents;
        } catch (IOException e) {
            documents.close();
            throw blame(file.name(), e);
        }
    }

    /** Returns a failure that names the document, once. */
    public static Dot8Exception blame(String name, IOException failure) {
        String sentence = Dot8Exception.describe(failure);
        boolean named = failure instanceof FileSystemException
                || sentence.startsWith(name + ":")
                || sentence.startsWith(name + " ");
        return named ? new Dot8Exception(sentence, failure) : MESSAGES.failure(failure, "about", name, sentence);
    }

    public List<Document> all() {
        return documents;
    }

    private void add(InputFile given) throws IOException {
        files.add(given);
        InputFile file = unwrapped(given);
        InputFormat format = formatOf(file);
        String name = file.name();
        Consumer<String> remarks = sentence -> reading.remarks().accept(MESSAGES.get("about", name, sentence));
        if (format == InputFormat.BRF && reading.format().isEmpty() && !file.hasEnding(".brf")) {
            remarks.accept(MESSAGES.get("brf.guessed"));
        }
        if (format == InputFormat.MARKDOWN && reading.format().isEmpty() && !Recognition.isNamedMarkdown(file)) {
            remarks.accept(MESSAGES.get("markdown.guessed"));
        }
        documents.add(
                switch (format) {
                    case BRF -> new Document.Ready(name, BrailleText.readBrf(brfText(file)));
                    case UNICODE -> new Document.Ready(name, BrailleText.readUnicode(text(file)));
                    case PEF -> new Document.Ready(name, PefReader.read(markup(file), remarks));
                    default -> new Document.Text(name, sink -> read(file, format, sink, remarks));
                });
    }

    /** Whoever names the code vouches for the text. */
    private void read(InputFile file, InputFormat format, Manuscript.Sink sink, Consumer<String> remarks)
            throws IOException {
        var check = new SenseCheck(sink);
        Manuscript.Sink checked = reading.encoding().equals(TextInput.AUTO) ? check : sink;
        if (format == InputFormat.TEXT) {
            try (Reader text = text(file)) {
                PlainText.read(text, reading.mode(), checked);
            }
            check.finish();
        } else {
            var formats = new Formats(reading.encoding());
            formats.read(file, format, checked);
            check.finish();
            formats.omissions.sentences().forEach(remarks);
        }
    }

    /** Takes a document out of gzip, or out of a ZIP file that holds nothing else or one FB2 book. */
    private InputFile unwrapped(InputFile file) throws IOException {
        InputFile inner = file;
        if (Recognition.isGzip(file.head())) {
            try (var content = new GZIPInputStream(file.open())) {
                inner = file.unpacked(file.fileName().replaceFirst("(?i)\\.gz$", ""), content);
            } catch (ZipException | EOFException e) {
                throw MESSAGES.failure(e, "zip.damaged");
            }
        } else if (Recognition.isZip(file.head())) {
            try (var archive = new Archive(file)) {
                if (Recognition.of(archive).isEmpty()) {
                    String part = onlyDocument(archive);
                    inner = file.unpacked(part, archive.open(part));
                }
            }
        }
        files.add(inner);
        return inner;
    }

    private static String onlyDocument(Archive archive) throws Dot8Exception {
        List<String> parts = archive.parts();
        List<String> books =
                parts.stream().filter(part -> part.matches("(?is).*\\.fb2")).toList();
        if (parts.size() != 1 && books.size() != 1) {
            throw MESSAGES.failure("zip.several", parts.size());
        }
        return (books.size() == 1 ? books : parts).get(0);
    }

    private InputFormat formatOf(InputFile file) throws IOException {
        if (reading.format().isPresent()) {
            return reading.format().get();
        }
        if (!Recognition.isZip(file.head()) && !Recognition.isGzip(file.head())) {
            return Recognition.of(file, reading.encoding());
        }
        try (var archive = new Archive(file)) {
            return Recognition.of(archive).orElseThrow(() -> MESSAGES.failure("zip.nested"));
        }
    }

    private Reader text(InputFile file) throws IOException {
        return TextInput.open(file.open(), file.name(), reading.encoding());
    }

    /** BRF is ASCII, so there is no code to guess, unless an editor has saved it with a byte-order mark. */
    private Reader brfText(InputFile file) throws IOException {
        return Recognition.hasByteOrderMark(file.head()) ? text(file) : new InputStreamReader(file.open(), ISO_8859_1);
    }

    private Reader markup(InputFile file) throws IOException {
        return Markup.decode(file.open(), file.name(), reading.encoding());
    }

    @Override
    public void close() throws IOException {
        for (InputFile file : files) {
            file.close();
        }
    }
}
