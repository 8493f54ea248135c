package org.dot8.louis.child;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/**
 * One end of the line between the daemon and its child. Each message is a {@link Kind} and then lists of numbers. What
 * is read is checked, since a JVM that crashes writes its last words to the same stream.
 */
final class Pipe {
    private static final int LONGEST = 1 << 24;

    enum Kind {
        /** Names a table, and is answered with whether it has eight dots. */
        OPEN,
        TRANSLATE,
        TRANSLATE_BACK,
        DONE,
        /** Carries a sentence for the user. */
        REFUSED
    }

    private final DataInputStream in;
    private final DataOutputStream out;

    Pipe(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    void send(Kind kind, String text) throws IOException {
        out.writeUTF(kind.name());
        write(text.chars().toArray());
        out.flush();
    }

    void send(Translation translation) throws IOException {
        send(Kind.DONE, translation.cells().toUnicode());
        write(IntStream.rangeClosed(0, translation.cells().length())
                .map(translation::textOffset)
                .toArray());
        write(translation.unknownOffsets().stream().mapToInt(offset -> offset).toArray());
        out.flush();
    }

    Kind kind() throws IOException {
        return Kind.valueOf(in.readUTF());
    }

    String text() throws IOException {
        int[] chars = numbers();
        return new String(chars, 0, chars.length);
    }

    /** Reads what follows the cells of a translation. */
    Translation translation(String cells) throws IOException {
        int[] offsets = numbers();
        return Translation.of(
                Cells.fromUnicode(cells),
                offsets,
                Arrays.stream(numbers()).boxed().toList());
    }

    private void write(int[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (int number : numbers) {
            out.writeInt(number);
        }
    }

    private int[] numbers() throws IOException {
        int count = in.readInt();
        if (count < 0 || count > LONGEST) {
            throw new StreamCorruptedException();
        }
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = in.readInt();
        }
        return numbers;
    }
}
