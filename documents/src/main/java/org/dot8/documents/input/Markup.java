package org.dot8.documents.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.text.Garbling;
import org.dot8.text.TextInput;

/** Decodes XML and HTML, which may name their own code. */
public final class Markup {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)<(?:\\?xml[^>]{0,200}encoding|meta[^>]{0,200}charset) *= *[\"']?([a-z][\\w.:-]{1,30})");
    private static final int HEAD = 1 << 16;

    private Markup() {}

    /** The user's word beats the declaration, and so do the bytes of a file that was saved again in another code. */
    public static Reader decode(InputStream bytes, String name, String encoding) throws IOException {
        return decode(bytes, name, encoding, "");
    }

    /** Takes also the code that a wrapper names, which beats the page's own word as it does in a browser. */
    public static Reader decode(InputStream bytes, String name, String encoding, String outer) throws IOException {
        var in = new BufferedInputStream(bytes);
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return TextInput.open(in, name, encoding.equals(TextInput.AUTO) ? declared(head, outer) : encoding);
    }

    private static String declared(byte[] head, String outer) {
        Matcher declaration = DECLARATION.matcher(new String(head, ISO_8859_1));
        boolean wrapped = outer.matches("(?i)(?!us-ascii)[a-z][\\w.:-]*");
        String name = (wrapped ? outer : declaration.find() ? declaration.group(1) : "utf-8").toLowerCase(Locale.ROOT);
        if (name.startsWith("utf") || !Charset.isSupported(name) || isUtf8BeyondAscii(head)) {
            return TextInput.AUTO;
        }
        // Browsers read Latin-1 so, and pages rely on it for their dashes and quotes.
        String code = name.equals("iso-8859-1") ? "windows-1252" : name;
        return Garbling.of(new String(head, Charset.forName(code))).isPresent() ? TextInput.AUTO : code;
    }

    private static boolean isUtf8BeyondAscii(byte[] head) {
        var bytes = ByteBuffer.wrap(head);
        var text = CharBuffer.allocate(head.length);
        return !UTF_8.newDecoder().decode(bytes, text, false).isError() && text.position() < bytes.position();
    }
}
