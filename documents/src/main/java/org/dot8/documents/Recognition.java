package org.dot8.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.documents.epub.EpubReader;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.InputFile;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.text.TextInput;

/** Tells a file's format from its content. Its name counts only where two formats can hold the same bytes. */
final class Recognition {
    private static final Messages MESSAGES = Messages.of(Recognition.class);
    private static final Set<String> HTML_OPENINGS =
            Set.of(("html head body meta title link style script p div h1 h2 h3 h4"
                            + " table ul ol pre section article font center span")
                    .split(" ", -1));
    private static final String OLD_OFFICE = "\u00D0\u00CF\u0011\u00E0";

    private Recognition() {}

    static boolean isZip(byte[] head) {
        return startsWith(head, "PK\3\4") || startsWith(head, "PK\5\6");
    }

    static boolean isGzip(byte[] head) {
        return startsWith(head, "\u001F\u008B\b");
    }

    static boolean hasByteOrderMark(byte[] head) {
        return Stream.of("\u00EF\u00BB\u00BF", "\u00FF\u00FE", "\u00FE\u00FF").anyMatch(mark -> startsWith(head, mark));
    }

    /** Returns the format of a document that is an archive, or nothing if it merely wraps files. */
    static Optional<InputFormat> of(Archive archive) throws IOException {
        String mediaType = archive.mediaType();
        if (mediaType.startsWith("application/vnd.oasis.opendocument.text")) {
            return Optional.of(InputFormat.ODT);
        }
        if (archive.has(EpubReader.CONTAINER)) {
            return Optional.of(InputFormat.EPUB);
        }
        if (archive.parts().stream().anyMatch(part -> part.startsWith("word/"))) {
            return Optional.of(InputFormat.DOCX);
        }
        if (!mediaType.isEmpty() || archive.has("[Content_Types].xml")) {
            throw MESSAGES.failure("office.not.text");
        }
        return archive.has("content.xml") ? Optional.of(InputFormat.ODT) : Optional.empty();
    }

    static InputFormat of(InputFile file, String encoding) throws IOException {
        byte[] head = file.head();
        if (startsWith(head, OLD_OFFICE)) {
            return InputFormat.DOC;
        }
        if (Stream.of("\u0089PNG", "\u00FF\u00D8\u00FF", "GIF87a", "GIF89a", "II*\0", "MM\0*", "AT&TFORM")
                .anyMatch(magic -> startsWith(head, magic))) {
            throw MESSAGES.failure("picture");
        }
        String text = roughly(head);
        String start = text.stripLeading();
        if (start.startsWith("%PDF-") || (file.hasEnding(".pdf") && text.contains("%PDF-"))) {
            return InputFormat.PDF;
        }
        if (start.startsWith("{\\rtf")) {
            return InputFormat.RTF;
        }
        if (isNamedMarkdown(file)) {
            refuseBinary(head, encoding);
            return InputFormat.MARKDOWN;
        }
        if (isMime(start, file)) {
            return InputFormat.MHTML;
        }
        Optional<InputFormat> markup = ofMarkup(start);
        if (markup.isPresent()) {
            return markup.get();
        }
        if (!file.hasEnding(".brf")) {
            refuseBinary(head, encoding);
        }
        if (text.chars().anyMatch(c -> c >> 8 == 0x28) && isAllPatterns(file, encoding)) {
            return InputFormat.UNICODE;
        }
        if (file.hasEnding(".brf") || (!file.hasEnding(".txt") && looksLikeBrf(text))) {
            return InputFormat.BRF;
        }
        if (Stream.of(".html", ".htm", ".xhtml").anyMatch(file::hasEnding) && text.contains("<")) {
            return InputFormat.HTML;
        }
        refuseWhatIsNotText(file, start);
        return !file.fileName().matches("(?s).*\\.\\w{1,10}") && looksLikeMarkdown(text)
                ? InputFormat.MARKDOWN
                : InputFormat.TEXT;
    }

    static boolean isNamedMarkdown(InputFile file) {
        return Stream.of(".md", ".markdown", ".mdown", ".mkd").anyMatch(file::hasEnding);
    }

    private static void refuseBinary(byte[] head, String encoding) throws Dot8Exception {
        if (encoding.equals(TextInput.AUTO) && TextInput.isBinary(head)) {
            throw MESSAGES.failure("binary");
        }
    }

    /** These are made of characters, but are meant for a program. A file that calls itself text may quote some. */
    private static void refuseWhatIsNotText(InputFile file, String start) throws Dot8Exception {
        if (matchesStart("\\x04?%!(PS|\\s)|\\e%-12345X|\\eE\\e", start)) {
            throw MESSAGES.failure("printer.language");
        }
        if (file.hasEnding(".txt")) {
            return;
        }
        if (matchesStart("(?s)(<[?!][^<]*)?+(<!DOCTYPE svg|<svg)|/\\* XPM|P[1-3]\\n(#.*\\n)?\\d+ \\d+\\n", start)) {
            throw MESSAGES.failure("picture");
        }
        if (start.startsWith("<?xml")) {
            throw MESSAGES.failure("xml.unknown");
        }
        if (matchesStart("(%.*\\s+){0,50}+\\\\documentclass", start)) {
            throw MESSAGES.failure("latex");
        }
        if (matchesStart(
                "(-----BEGIN.*\\s+)?((?=.*[a-z])(?=.*[A-Z])(?=.*\\d)[A-Za-z0-9+/]{60,}+\\s*){3}|begin [0-7]{3} .*\\s+M",
                start)) {
            throw MESSAGES.failure("encoded");
        }
    }

    private static boolean isMime(String start, InputFile file) {
        String headers = start.split("\\r?\\n\\r?\\n|\\r\\r", 2)[0];
        return matchesStart("[A-Za-z][\\w-]*:", headers)
                && (Pattern.compile("(?im)^Content-Type:\\s*multipart/related")
                                .matcher(headers)
                                .find()
                        || (!file.hasEnding(".txt")
                                && Pattern.compile("(?im)^MIME-Version:")
                                        .matcher(headers)
                                        .find()));
    }

    /** One sign proves nothing, since scripts have comments and people use stars. */
    private static boolean looksLikeMarkdown(String text) {
        return !text.startsWith("#!")
                && Stream.of(
                                        "^#{1,6} \\S",
                                        "(?<![\\w*])\\*\\*\\p{L}[^*\\n]*\\*\\*",
                                        "\\p{L}]\\([^()\\s]*[./#][^()\\s]*\\)",
                                        "^\\|? ?:?-{3,}:? ?\\| ?:?-{3,}")
                                .filter(sign -> Pattern.compile(sign, Pattern.MULTILINE)
                                        .matcher(text)
                                        .find())
                                .count()
                        > 1;
    }

    private static boolean matchesStart(String regex, String text) {
        return Pattern.compile(regex).matcher(text).lookingAt();
    }

    /** Decodes well enough to see ASCII and Braille patterns. */
    private static String roughly(byte[] head) {
        boolean little = startsWith(head, "\u00FF\u00FE") || startsWith(head, "<\0");
        boolean big = startsWith(head, "\u00FE\u00FF") || startsWith(head, "\0<");
        String text = new String(head, little ? UTF_16LE : big ? UTF_16BE : UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Optional<InputFormat> ofMarkup(String start) {
        if (!Pattern.compile("<[!?A-Za-z]").matcher(start).lookingAt()) {
            return Optional.empty();
        }
        String bare = start.replaceAll("(?s)<!--.*?-->", "").toLowerCase(Locale.ROOT);
        Matcher root = Pattern.compile("<(?:[a-z][\\w.-]*:)?([a-z]\\w*)[\\s/>]").matcher(bare);
        String name = root.find() ? root.group(1) : "";
        if (bare.contains("<!doctype html") || HTML_OPENINGS.contains(name)) {
            return Optional.of(InputFormat.HTML);
        }
        return switch (name) {
            case "pef" -> Optional.of(InputFormat.PEF);
            case "fictionbook" -> Optional.of(InputFormat.FB2);
            case "document" -> Optional.of(InputFormat.ODT).filter(odt -> bare.contains("opendocument"));
            default -> Optional.empty();
        };
    }

    /** Print text has small letters, or no form feeds, or lines wider than any Braille page. */
    private static boolean looksLikeBrf(String text) {
        List<String> lines = List.of(text.split("[\r\n\f]", -1));
        return text.contains("\f")
                && lines.stream().allMatch(line -> line.length() <= 49 && line.matches("[ -_\u001A]*"));
    }

    private static boolean isAllPatterns(InputFile file, String encoding) throws IOException {
        try (Reader text = TextInput.open(file.open(), file.name(), encoding)) {
            char[] buffer = new char[8192];
            for (int count; (count = text.read(buffer)) >= 0; ) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] >> 8 != 0x28 && " \u00A0\r\n\f\u001A".indexOf(buffer[i]) < 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean startsWith(byte[] head, String magic) {
        return new String(head, 0, Math.min(head.length, magic.length()), ISO_8859_1).equals(magic);
    }
}
