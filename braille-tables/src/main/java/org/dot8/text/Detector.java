package org.dot8.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * Finds the code of a stream while it is being decoded. Nothing is decided before it matters: bytes pass for as long as
 * all the codes that are still possible read them alike, and the first byte that they dispute is judged by the text
 * around it. So Cyrillic may begin anywhere, and so may the first letter that tells IBM866 from KOI-8 N1.
 */
final class Detector {
    private static final Messages MESSAGES = Messages.of(Detector.class);
    private static final int SHIFT_OUT = 0x0E;
    private static final int ESCAPE = 0x1B;

    private final ByteWindow window;
    private final String source;
    private final boolean[] disputed = new boolean[256];
    /** Empty until a byte outside ASCII turns out not to be UTF-8. */
    private List<LegacyCode> possible = List.of();

    private Charset charset = UTF_8;
    private boolean begun;
    private boolean settled;

    Detector(ByteWindow window, String source) {
        this.window = window;
        this.source = source;
        Arrays.fill(disputed, 0x80, 0x100, true);
        disputed[0] = true;
        disputed[SHIFT_OUT] = true;
        disputed[ESCAPE] = true;
    }

    Charset charset() {
        return charset;
    }

    /** Returns the index in the window up to which {@link #charset} holds, looking at no more than {@code most} bytes. */
    int clearUntil(int most) throws IOException {
        if (!begun) {
            judgeStart();
            begun = true;
        }
        int clear = 0;
        if (!settled && window.bytes().hasRemaining() && disputed[byteAhead(0)]) {
            judgeNextByte();
            clear = 1;
        }
        ByteBuffer bytes = window.bytes();
        if (settled) {
            return bytes.limit();
        }
        int end = bytes.position() + clear;
        int limit = Math.min(bytes.limit(), end + most);
        while (end < limit && !disputed[bytes.get(end) & 0xFF]) {
            end++;
        }
        return end;
    }

    private void judgeStart() throws IOException {
        while (!UnicodeForms.isEnoughOfStart(window.bytes()) && window.readMore()) {}
        Optional<Charset> form = UnicodeForms.ofStart(window.bytes());
        if (form.isPresent()) {
            settle(form.get());
        } else if (UnicodeForms.isBinary(window.bytes())) {
            throw MESSAGES.failure("detect.binary", source);
        }
    }

    private void judgeNextByte() throws IOException {
        switch (byteAhead(0)) {
            case 0 -> throw MESSAGES.failure("detect.binary", source);
            case SHIFT_OUT -> {
                // KOI-7 shifts to Russian letters; anything else after SO is a stray control character.
                if (byteAhead(1) >= '@' && byteAhead(1) <= '~') {
                    throw MESSAGES.failure("detect.two", source, window.offset(), "koi7", "US-ASCII");
                }
            }
            case ESCAPE -> {
                if (byteAhead(1) >> 4 == 2 && !isColourReset()) {
                    settle(Encodings.charset("iso-2022"));
                }
            }
            default -> judgeHighByte();
        }
    }

    /** Terminals get ESC ( B, which designates ASCII, just before or after ESC [ m. */
    private boolean isColourReset() throws IOException {
        int position = window.bytes().position();
        boolean afterColour = position > 0 && window.bytes().get(position - 1) == 'm';
        return byteAhead(1) == '('
                && byteAhead(2) == 'B'
                && (afterColour || (byteAhead(3) == ESCAPE && byteAhead(4) == '['));
    }

    private void judgeHighByte() throws IOException {
        boolean complete = false;
        while (true) {
            var sample = new Sample(window.bytes());
            complete |= sample.isFull();
            if (possible.isEmpty() ? judgeFirst(sample, complete) : judgeAmong(possible, sample, complete)) {
                return;
            }
            complete = !window.readMore();
        }
    }

    /** Returns false if it needs a longer sample. A line of UTF-8 is enough, so that typed input is answered at once. */
    private boolean judgeFirst(Sample sample, boolean complete) throws Dot8Exception {
        Utf8Evidence utf8 = Utf8Evidence.in(sample);
        boolean wholeLine = utf8.wrong() == 0 && sample.byteAt(sample.length() - 1) == '\n';
        if (utf8.provesFor() || (utf8.favours() && (complete || wholeLine))) {
            settle(UTF_8);
            return true;
        }
        if (complete && utf8.fitsIbm866Too()) {
            throw MESSAGES.failure("detect.two", source, window.offset(), "UTF-8", "IBM866");
        }
        return (complete || utf8.provesAgainst()) && judgeAmong(LegacyCode.all(), sample, complete);
    }

    private boolean judgeAmong(List<LegacyCode> codes, Sample sample, boolean complete) throws Dot8Exception {
        var verdict = new Verdict(codes, sample);
        if (complete || verdict.isBeyondDoubt()) {
            accept(verdict, !sample.isFull() && !window.ended());
            return true;
        }
        return false;
    }

    private void accept(Verdict verdict, boolean cutShort) throws Dot8Exception {
        if (possible.isEmpty() && verdict.isForeign()) {
            throw MESSAGES.failure("detect.none", source, window.offset());
        }
        charset = verdict.best().charset();
        Optional<LegacyCode> rival = verdict.rival(cutShort);
        if (rival.isPresent()) {
            String other = rival.get().charset().name();
            throw MESSAGES.failure("detect.two", source, window.offset(), charset.name(), other);
        }
        possible = verdict.stillPossible();
        settled = possible.size() == 1;
        for (int value = 0; value < disputed.length; value++) {
            disputed[value] = false;
            for (LegacyCode code : possible) {
                disputed[value] |= code.characterOf(value) != verdict.best().characterOf(value);
            }
        }
    }

    private void settle(Charset found) {
        charset = found;
        settled = true;
    }

    /** Returns -1 past the end of the stream. */
    private int byteAhead(int distance) throws IOException {
        while (window.bytes().remaining() <= distance) {
            if (!window.readMore()) {
                return -1;
            }
        }
        return window.bytes().get(window.bytes().position() + distance) & 0xFF;
    }
}
