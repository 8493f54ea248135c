package org.dot8.service.cli.show;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.tables.BrailleCode;
import org.dot8.text.BrfReader;
import org.dot8.text.TextInput;

/** A text that is shown as it is, and decoded only as far as it is read. */
record PlainSource(Book book, Optional<Path> path, Closeable origin) implements Source {
    private static final Messages MESSAGES = Messages.of(PlainSource.class);
    private static final int LONGEST_PIPE_MIB = 64;

    static PlainSource of(String text) throws IOException {
        return new PlainSource(Book.of(text), Optional.empty(), () -> {});
    }

    static PlainSource of(byte[] bytes, String name, String encoding) throws IOException {
        var book = new Book(() -> decode(new ByteArrayInputStream(bytes), name, encoding));
        return new PlainSource(book, Optional.empty(), () -> {});
    }

    /** Opens a file, or standard input for {@code -}. */
    static PlainSource open(String name, String encoding) throws IOException {
        if (name.equals("-")) {
            return ofPipe(System.in, MESSAGES.get("source.stdin"), encoding);
        }
        Path file = Path.of(name);
        if (Files.isDirectory(file)) {
            throw MESSAGES.failure("file.folder", name);
        }
        if (!Files.isRegularFile(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return ofPipe(pipe, name, encoding);
            }
        }
        // One channel throughout, so that an editor which replaces the file does not shift the text under the reader.
        FileChannel channel = FileChannel.open(file);
        try {
            var book = new Book(() -> decode(Channels.newInputStream(channel.position(0)), name, encoding));
            return new PlainSource(book, Optional.of(file.toRealPath()), channel);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public Paging in(BrailleCode code) {
        return new Paging(book, List.of());
    }

    @Override
    public Bookmark bookmark(Path stateFolder, Path realPath, Book shown) throws IOException {
        return new Bookmark(stateFolder, realPath, shown);
    }

    @Override
    public void close() throws IOException {
        origin.close();
    }

    private static PlainSource ofPipe(InputStream pipe, String name, String encoding) throws IOException {
        byte[] bytes = pipe.readNBytes(LONGEST_PIPE_MIB << 20);
        if (bytes.length == LONGEST_PIPE_MIB << 20 && pipe.read() >= 0) {
            throw MESSAGES.failure("pipe.long", name, LONGEST_PIPE_MIB);
        }
        return of(bytes, name, encoding);
    }

    private static Reader decode(InputStream bytes, String name, String encoding) throws IOException {
        return BrfReader.ifNamed(name, TextInput.open(bytes, name, encoding));
    }
}
