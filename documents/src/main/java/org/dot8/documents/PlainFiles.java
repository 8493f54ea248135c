package org.dot8.documents;

import java.io.IOException;
import java.io.Reader;
import org.dot8.documents.input.InputFile;
import org.dot8.messages.Dot8Exception;
import org.dot8.text.TextInput;

/** Tells documents from files that a display can show as they are, whatever their size. */
public final class PlainFiles {
    private PlainFiles() {}

    /** A text that is not worth printing, such as XML of an unknown kind, can still be read as it is. */
    public static boolean isPlain(InputFile file, String encoding) throws IOException {
        byte[] head = file.head();
        if (Recognition.isZip(head) || Recognition.isGzip(head)) {
            return false;
        }
        try {
            InputFormat format = Recognition.of(file, encoding);
            return format == InputFormat.TEXT
                    || format == InputFormat.UNICODE
                    || (format == InputFormat.BRF && file.hasEnding(".brf"));
        } catch (Dot8Exception notForPrinting) {
            return startsAsText(file, encoding);
        }
    }

    private static boolean startsAsText(InputFile file, String encoding) throws IOException {
        try (Reader text = TextInput.open(file.open(), file.name(), encoding)) {
            return text.read() >= 0;
        } catch (Dot8Exception binary) {
            return false;
        }
    }
}
