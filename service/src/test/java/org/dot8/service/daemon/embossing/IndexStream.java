package org.dot8.service.daemon.embossing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads bytes as an Index V4 or V5 does, without any of the product's code. */
public final class IndexStream {
    private static final String BRAILLE_ASCII = " A1B'K2L@CIF/MSP\"E3H9O6R^DJG>NTQ,*5<-U8V.%[$+X!&;:4\\0Z7(_?W]#Y)=";
    private static final int[] DOT_OF_BIT = {1, 2, 3, 7, 4, 5, 6, 8};
    private static final int ESC = 0x1B;
    private static final int SUB = 0x1A;

    /** What lay between a block of settings and a SUB. A page is Unicode braille; an unfinished one is left out. */
    public record Job(String settings, List<String> pages) {
        public String cellsWithoutBlanks() {
            return String.join("", pages).replaceAll("[\n\u2800]", "");
        }
    }

    private final ByteBuffer in;
    private final List<Job> jobs = new ArrayList<>();
    private final List<String> pages = new ArrayList<>();
    private final StringBuilder page = new StringBuilder();
    private String settings = "";

    private IndexStream(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
    }

    /** Returns the jobs that have ended. */
    public static List<Job> jobs(byte[] bytes) {
        var stream = new IndexStream(bytes);
        while (stream.in.hasRemaining()) {
            stream.step();
        }
        return stream.jobs;
    }

    public static char cellOfAscii(int character) {
        if (BRAILLE_ASCII.indexOf(character) < 0) {
            throw new AssertionError("not Braille ASCII: " + character);
        }
        return (char) (0x2800 + BRAILLE_ASCII.indexOf(character));
    }

    private void step() {
        int code = next();
        switch (code) {
            case ESC -> command();
            case SUB -> endJob();
            case '\f' -> {
                pages.add(page.toString());
                page.setLength(0);
            }
            case '\n' -> page.append('\n');
            case '\r', 0 -> {}
            default -> page.append(cellOfAscii(code));
        }
    }

    private void command() {
        int letter = next();
        if (letter == 'D') {
            int start = in.position();
            while (in.hasRemaining() && next() != ';') {
                settings = new String(in.array(), start, in.position() - start, ISO_8859_1);
            }
        } else if (letter == '\\') {
            for (int left = next() + 256 * next(); left > 0; left--) {
                page.append(cellOfRaw(next()));
            }
        }
    }

    private static char cellOfRaw(int raw) {
        int cell = 0x2800;
        for (int bit = 0; bit < 8; bit++) {
            cell |= (raw >> bit & 1) << (DOT_OF_BIT[bit] - 1);
        }
        return (char) cell;
    }

    private void endJob() {
        if (!pages.isEmpty()) {
            jobs.add(new Job(settings, List.copyOf(pages)));
        }
        pages.clear();
        page.setLength(0);
        settings = "";
    }

    private int next() {
        return in.hasRemaining() ? Byte.toUnsignedInt(in.get()) : 0;
    }
}
