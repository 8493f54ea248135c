package org.dot8.documents.rtf;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.text.TextInput;

/** Knows the code of an RTF file's bytes, which may change with every font. */
final class RtfCodePages {
    static final int SYMBOL = 2;

    private static final Map<Integer, Integer> PAGE_OF_CHARSET = Map.ofEntries(
            Map.entry(128, 932),
            Map.entry(129, 949),
            Map.entry(134, 936),
            Map.entry(136, 950),
            Map.entry(161, 1253),
            Map.entry(162, 1254),
            Map.entry(177, 1255),
            Map.entry(178, 1256),
            Map.entry(186, 1257),
            Map.entry(204, 1251),
            Map.entry(238, 1250));

    private final boolean forced;
    private final Map<Integer, Charset> fonts = new HashMap<>();
    private final Map<Integer, Integer> charsets = new HashMap<>();
    private Charset standard;

    RtfCodePages(String encoding) {
        forced = !encoding.equals(TextInput.AUTO);
        standard = Charset.forName(forced ? encoding : "windows-1252");
    }

    void setStandard(int page) {
        standard = forced ? standard : charset(page);
    }

    void setFontCharset(int font, int charset) {
        charsets.put(font, charset);
        if (PAGE_OF_CHARSET.containsKey(charset)) {
            fonts.put(font, charset(PAGE_OF_CHARSET.get(charset)));
        }
    }

    /** The signs of a symbol font become private characters, as in Word, so that they are reported and not misread. */
    String decode(byte[] bytes, int font) {
        if (charsets.getOrDefault(font, 0) != SYMBOL) {
            return new String(bytes, forced ? standard : fonts.getOrDefault(font, standard));
        }
        var signs = new StringBuilder();
        for (byte b : bytes) {
            signs.append((char) (b >= 0 && b < '@' ? b : 0xF000 | (b & 0xFF)));
        }
        return signs.toString();
    }

    private Charset charset(int page) {
        return Stream.of(page == 65001 ? "UTF-8" : page == 10007 ? "x-MacCyrillic" : "windows-" + page, "cp" + page)
                .filter(Charset::isSupported)
                .findFirst()
                .map(Charset::forName)
                .orElse(standard);
    }
}
