package org.dot8.service.room.press;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.messages.Messages;
import org.dot8.service.room.Refusal;

/** CUPS sends the files of one job as one document, end to end, and a PDF reader would see only one of them. */
final class JoinedPdfs {
    private static final Messages MESSAGES = Messages.of(JoinedPdfs.class);
    private static final String START = "%PDF-";
    private static final Pattern SEAM = Pattern.compile("%%EOF\\s{0,8}(?=" + START + ")");
    private static final int BLOCK = 1 << 16;
    private static final int OVERLAP = 32;
    private static final int MOST_FILES = 100;

    private JoinedPdfs() {}

    /** Replaces a file by the PDFs that it is made of, if they are several. */
    static List<Path> part(Path file) throws IOException {
        var parts = new ArrayList<Path>();
        try (FileChannel whole = FileChannel.open(file)) {
            long start = 0;
            for (long end : ends(whole)) {
                if (start == 0 && end == whole.size()) {
                    return List.of(file);
                }
                Path part = file.resolveSibling("part-" + (parts.size() + 1) + ".pdf");
                try (FileChannel out =
                        FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    while (start < end) {
                        start += whole.transferTo(start, end - start, out);
                    }
                }
                parts.add(part);
            }
        }
        Files.delete(file);
        return parts;
    }

    private static SortedSet<Long> ends(FileChannel file) throws IOException {
        var ends = new TreeSet<>(Set.of(file.size()));
        ByteBuffer block = ByteBuffer.allocate(BLOCK + OVERLAP);
        for (long offset = 0; offset < file.size(); offset += BLOCK) {
            String text = new String(block.array(), 0, file.read(block.clear(), offset), ISO_8859_1);
            if (offset == 0 && !text.startsWith(START)) {
                break;
            }
            for (Matcher seam = SEAM.matcher(text); seam.find(); ) {
                ends.add(offset + seam.end());
            }
            if (ends.size() > MOST_FILES) {
                throw new Refusal(Refusal.Kind.IMPOSSIBLE, MESSAGES.get("files.many", MOST_FILES));
            }
        }
        return ends;
    }
}
