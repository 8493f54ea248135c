package org.dot8.documents.epub;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Unpacks and decodes the next chapters on a second thread. That is half the work of reading a book. */
final class ReadAhead implements AutoCloseable {
    /** A longer chapter is read as it is unpacked, so that its first block comes at once. */
    static final long LONGEST_BYTES = 1 << 20;

    private static final int CHAPTERS_AHEAD = 8;

    interface Opener {
        Reader open(String chapter) throws IOException;
    }

    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Map<String, Future<String>> begun = new HashMap<>();
    private final Iterator<String> coming;
    private final Opener opener;

    /** @param chapters the short ones, in the order in which they will be asked for */
    ReadAhead(List<String> chapters, Opener opener) {
        coming = chapters.iterator();
        this.opener = opener;
    }

    /** A chapter's fault is thrown in its turn. */
    Reader open(String chapter) throws IOException {
        while (coming.hasNext() && begun.size() < CHAPTERS_AHEAD) {
            String next = coming.next();
            begun.put(next, worker.submit(() -> whole(next)));
        }
        Future<String> text = begun.remove(chapter);
        try {
            return text == null ? opener.open(chapter) : new StringReader(text.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException fault ? fault : new IOException(e.getCause());
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    private String whole(String chapter) throws IOException {
        var text = new StringWriter();
        try (Reader reader = opener.open(chapter)) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
