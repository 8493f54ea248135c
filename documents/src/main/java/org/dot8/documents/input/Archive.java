package org.dot8.documents.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dot8.messages.Messages;
import org.dot8.text.TextInput;

/** A ZIP file whose parts are read within the limit on unpacked size. Parts that nobody opens cost nothing. */
public final class Archive implements Closeable {
    private static final Messages MESSAGES = Messages.of(Archive.class);

    private final String name;
    private final ZipFile zip;
    private final AtomicLong unpacked;

    public Archive(InputFile file) throws IOException {
        this(file, new AtomicLong());
    }

    private Archive(InputFile file, AtomicLong unpacked) throws IOException {
        name = file.name();
        zip = openZip(file);
        this.unpacked = unpacked;
    }

    /** Opens an archive that came out of this one, and shares its limit. */
    public Archive inner(InputFile file) throws IOException {
        return new Archive(file, unpacked);
    }

    /** Returns the name of the part that a link in the part {@code base} means. */
    public static String resolve(String base, String link) {
        String escaped = link.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        String folder = link.startsWith("/") ? "" : base.substring(0, base.lastIndexOf('/') + 1);
        var steps = new ArrayDeque<String>();
        for (String step : (folder + URLDecoder.decode(escaped, UTF_8)).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static ZipFile openZip(InputFile file) throws IOException {
        try {
            return new ZipFile(file.path().toFile());
        } catch (ZipException | EOFException notUtf8) {
            try {
                // Russian Windows names the parts of its archives in the DOS code.
                return new ZipFile(file.path().toFile(), Charset.forName("IBM866"));
            } catch (ZipException | EOFException e) {
                throw MESSAGES.failure(e, "zip.damaged");
            }
        }
    }

    public List<String> parts() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                .map(ZipEntry::getName)
                .toList();
    }

    public boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** Returns the media type that OpenDocument and EPUB files state, or an empty string. */
    public String mediaType() throws IOException {
        if (!has("mimetype")) {
            return "";
        }
        try (InputStream in = open("mimetype")) {
            return new String(in.readNBytes(100), US_ASCII).strip();
        }
    }

    public long size(String part) throws IOException {
        return entry(part).getSize();
    }

    public InputStream open(String part) throws IOException {
        ZipEntry entry = entry(part);
        Limits.checkUnpacked(entry.getSize());
        Limits.checkUnpacked(unpacked.addAndGet(entry.getSize()));
        return new VerifiedPart(zip.getInputStream(entry), entry);
    }

    public void readXml(String part, Xml.Root root) throws IOException {
        Xml.read(Markup.decode(open(part), name, TextInput.AUTO), root);
    }

    public void readXmlIfPresent(String part, Xml.Root root) throws IOException {
        if (has(part)) {
            readXml(part, root);
        }
    }

    /** Returns the root of a small part, or {@link Tree#ABSENT}. */
    public Tree tree(String part) throws IOException {
        var roots = new ArrayList<Tree>();
        readXmlIfPresent(part, xml -> roots.add(xml.tree()));
        return roots.isEmpty() ? Tree.ABSENT : roots.get(0);
    }

    private ZipEntry entry(String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw MESSAGES.failure("zip.part.missing", part);
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** {@link ZipFile} checks neither the size nor the sum that an archive declares. */
    private static final class VerifiedPart extends CheckedInputStream {
        private final ZipEntry entry;
        private long size;

        VerifiedPart(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int from, int length) throws IOException {
            int count;
            try {
                count = super.read(buffer, from, length);
            } catch (ZipException | EOFException e) {
                throw MESSAGES.failure(e, "zip.damaged");
            }
            size += Math.max(count, 0);
            if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                throw MESSAGES.failure("zip.damaged");
            }
            return count;
        }
    }
}
