package org.dot8.louis.child;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.dot8.louis.LouisCode;
import org.dot8.louis.child.Pipe.Kind;
import org.dot8.messages.Dot8Exception;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;

/** The program that runs liblouis for a {@link LouisProcess}. It ends with its input, so it outlives no daemon. */
public final class LouisChild {
    private LouisChild() {}

    public static void main(String[] arguments) throws IOException {
        var pipe = new Pipe(System.in, System.out);
        System.setOut(System.err);
        try {
            pipe.kind();
            BrailleCode code = open(pipe.text());
            pipe.send(Kind.DONE, String.valueOf(code.eightDot()));
            while (true) {
                answer(pipe, code);
            }
        } catch (EOFException parentHasGone) {
            System.exit(0);
        } catch (IOException e) {
            pipe.send(Kind.REFUSED, Dot8Exception.describe(e));
        }
    }

    private static BrailleCode open(String table) throws IOException {
        try {
            var code = new LouisCode(table, table);
            // The first call of each kind loads classes, which must not count against a line's time.
            code.translateBack(code.translate("a 1").cells());
            return code;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void answer(Pipe pipe, BrailleCode code) throws IOException {
        Kind kind = pipe.kind();
        String input = pipe.text();
        try {
            if (kind == Kind.TRANSLATE) {
                pipe.send(code.translate(input));
            } else {
                pipe.send(Kind.DONE, code.translateBack(Cells.fromUnicode(input)));
            }
        } catch (UncheckedIOException e) {
            pipe.send(Kind.REFUSED, Dot8Exception.describe(Objects.requireNonNullElse(e.getCause(), e)));
        }
    }
}
