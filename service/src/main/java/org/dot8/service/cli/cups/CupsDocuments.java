package org.dot8.service.cli.cups;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.messages.Messages;

/**
 * The documents of a CUPS job, in a private folder. CUPS runs them together, so our filter puts a line with the type
 * and length before each. Data without that line, as from {@code lp -o raw}, is one document.
 */
final class CupsDocuments implements Closeable {
    private static final Messages MESSAGES = Messages.of(CupsDocuments.class);
    private static final Pattern HEADING = Pattern.compile("dot8-document 1 (\\S+) +(\\d{1,15})\n");
    private static final int LONGEST_HEADING = 200;
    private static final int MAX_DOCUMENTS = 1000;
    private static final Map<String, String> ENDINGS = Map.of(
            "application/vnd.cups-brf",
            ".brf",
            "application/x-pef+xml",
            ".pef",
            "text/html",
            ".html",
            "text/markdown",
            ".md");

    private final Path folder;
    private final List<String> names = new ArrayList<>();

    CupsDocuments(Path temporaryFolder) throws IOException {
        folder = Files.createTempDirectory(temporaryFolder, "dot8-");
    }

    Path folder() {
        return folder;
    }

    List<String> names() {
        return names;
    }

    void unpack(InputStream job) throws IOException {
        var in = new BufferedInputStream(job);
        for (String ahead = peek(in); !ahead.isEmpty(); ahead = peek(in)) {
            Matcher heading = HEADING.matcher(ahead);
            boolean framed = heading.lookingAt();
            try (OutputStream out = create(framed ? heading.group(1) : "")) {
                if (framed) {
                    in.skipNBytes(heading.end());
                    copy(in, Long.parseLong(heading.group(2)), out);
                } else {
                    in.transferTo(out);
                }
            }
        }
        if (names.isEmpty()) {
            throw MESSAGES.failure("cups.incomplete");
        }
    }

    private static String peek(BufferedInputStream in) throws IOException {
        in.mark(LONGEST_HEADING);
        String ahead = new String(in.readNBytes(LONGEST_HEADING), ISO_8859_1);
        in.reset();
        return ahead;
    }

    private OutputStream create(String type) throws IOException {
        if (names.size() == MAX_DOCUMENTS) {
            throw MESSAGES.failure("cups.documents", MAX_DOCUMENTS);
        }
        String name = "document-" + (names.size() + 1) + ENDINGS.getOrDefault(type, "");
        names.add(name);
        return Files.newOutputStream(folder.resolve(name));
    }

    /** An empty document means that a filter before ours has failed. */
    private static void copy(InputStream in, long length, OutputStream out) throws IOException {
        long left = length;
        do {
            byte[] piece = in.readNBytes((int) Math.min(left, 1 << 16));
            if (piece.length == 0) {
                throw MESSAGES.failure("cups.incomplete");
            }
            out.write(piece);
            left -= piece.length;
        } while (left > 0);
    }

    @Override
    public void close() throws IOException {
        for (String name : names) {
            Files.deleteIfExists(folder.resolve(name));
        }
        Files.delete(folder);
    }
}
