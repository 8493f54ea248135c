package org.dot8.service.room.ipp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.hp.jipp.model.Status;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dot8.messages.Messages;
import org.dot8.service.room.press.Upload;

/** The types of document that a printer offers, each with the ending that tells {@code print} of it. */
final class Formats {
    static final String ANY = "application/octet-stream";

    private static final Messages MESSAGES = Messages.of(Formats.class);
    private static final Pattern RASTER_TYPE = Pattern.compile("image/.*|application/(pclm|vnd\\.cups-raster)");
    private static final Pattern RASTER_START = Pattern.compile("RaS[t23]|[t23]SaR|UNIRAST\0|%PDF-\\S+\\s+%PCLm");
    private static final Map<String, String> ENDINGS = new TreeMap<>(Map.ofEntries(
            Map.entry(ANY, ""),
            Map.entry("application/pdf", ".pdf"),
            Map.entry("text/plain", ".txt"),
            Map.entry("text/html", ".html"),
            Map.entry("application/xhtml+xml", ".xhtml"),
            Map.entry("text/markdown", ".md"),
            Map.entry("multipart/related", ".mht"),
            Map.entry("application/x-mimearchive", ".mht"),
            Map.entry("application/rtf", ".rtf"),
            Map.entry("text/rtf", ".rtf"),
            Map.entry("application/msword", ".doc"),
            Map.entry("application/vnd.openxmlformats-officedocument.wordprocessingml.document", ".docx"),
            Map.entry("application/vnd.oasis.opendocument.text", ".odt"),
            Map.entry("application/epub+zip", ".epub"),
            Map.entry("application/x-fictionbook+xml", ".fb2"),
            Map.entry("application/vnd.cups-brf", ".brf"),
            Map.entry("application/x-pef+xml", ".pef"),
            Map.entry("application/zip", ".zip"),
            Map.entry("application/gzip", "")));

    private Formats() {}

    static Set<String> all() {
        return ENDINGS.keySet();
    }

    static String endingOf(String type) throws IppFailure {
        String ending = ENDINGS.get(type);
        if (ending == null) {
            throw RASTER_TYPE.matcher(type).matches()
                    ? raster()
                    : new IppFailure(
                            Status.clientErrorDocumentFormatNotSupported, MESSAGES.get("format.unknown", type));
        }
        return ending;
    }

    /** Refuses a raster that came under another type's name. */
    static void checkStart(Upload upload) throws IOException {
        if (RASTER_START.matcher(new String(upload.head(32), ISO_8859_1)).lookingAt()) {
            throw raster();
        }
    }

    private static IppFailure raster() {
        return new IppFailure(Status.clientErrorDocumentFormatNotSupported, MESSAGES.get("format.raster"));
    }
}
