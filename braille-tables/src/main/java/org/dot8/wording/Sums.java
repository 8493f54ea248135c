package org.dot8.wording;

import java.util.BitSet;
import java.util.List;
import org.dot8.wording.Term.Kind;

/** The sums, indices and fractions of a text, whether they were typed or carry {@link Marks}. */
public final class Sums {
    private Sums() {}

    /** Turns the sums into the Braille patterns of Russian six-dot notation, and leaves the prose as it is. */
    public static Rewrite inSixDots(String text) {
        var rewrite = new Rewrite(text);
        List<Term> terms = TermReader.read(text);
        BitSet found = SumFinder.find(terms);
        if (!found.isEmpty()) {
            var writer = new SumWriter(rewrite);
            for (int i = 0; i < terms.size(); i++) {
                if (found.get(i)) {
                    writer.write(terms.get(i));
                } else {
                    writer.prose(terms.get(i));
                }
            }
            rewrite.dropUpTo(text.length());
        }
        return rewrite;
    }

    /** Returns the offsets before which a line would end inside a sum. */
    public static BitSet joints(String text) {
        List<Term> terms = TermReader.read(text);
        BitSet found = SumFinder.find(terms);
        var joints = new BitSet();
        for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
            Term term = terms.get(i);
            boolean joined = (i > 0 && found.get(i - 1)) || term.is(Kind.SPACE);
            joints.set(term.from() + (joined ? 0 : 1), term.to() + (term.is(Kind.SPACE) ? 1 : 0));
        }
        return joints;
    }
}
