package org.dot8.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.StringJoiner;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Words a decoder's refusal in the terms of its code. */
final class WrongBytes {
    private static final Messages MESSAGES = Messages.of(WrongBytes.class);
    private static final int ESCAPE = 0x1B;

    private WrongBytes() {}

    /** The {@code length} wrong bytes are the window's next. */
    static Dot8Exception failure(String source, Charset charset, ByteWindow window, int length) {
        ByteBuffer wrong = window.bytes().slice(window.bytes().position(), length);
        long offset = window.offset();
        if (charset.name().equals(Encodings.CARDS)) {
            int cardBytes = 2 * Encodings.CARD_COLUMNS;
            long card = offset / cardBytes + 1;
            return (offset + length) % cardBytes == 0
                    ? MESSAGES.failure("bytes.holes", source, card, offset % cardBytes / 2 + 1)
                    : MESSAGES.failure("bytes.card", source, card, length, cardBytes);
        }
        if (wrong.get(0) == ESCAPE && Set.of("iso-2022", "koi7").contains(charset.name())) {
            return MESSAGES.failure("bytes.escape", source, spell(wrong), offset);
        }
        return MESSAGES.failure("bytes.wrong", source, wrong.get(0), offset, charset.name());
    }

    /** Returns a sequence as the standards write it: {@code ESC $ B}. */
    private static String spell(ByteBuffer sequence) {
        var words = new StringJoiner(" ").add("ESC");
        for (int i = 1; i < sequence.limit(); i++) {
            char next = (char) (sequence.get(i) & 0xFF);
            words.add(next == ' ' ? "SP" : String.valueOf(next));
        }
        return words.toString();
    }
}
