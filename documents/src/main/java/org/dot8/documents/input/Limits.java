package org.dot8.documents.input;

import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** How much a document may ask of the machine. */
public final class Limits {
    static final int FILE_MIB = 64;
    static final int UNPACKED_MIB = 64;
    /** An HTML file is held whole while it is read, at many times its size. */
    public static final int HTML_MIB = 16;

    public static final int NESTING = 200;
    private static final int PARTS = 2_000_000;
    private static final Messages MESSAGES = Messages.of(Limits.class);

    private Limits() {}

    public static void checkNesting(int depth) throws Dot8Exception {
        if (depth > NESTING) {
            throw tooDeep();
        }
    }

    public static Dot8Exception tooDeep() {
        return MESSAGES.failure("too.deep", NESTING);
    }

    /** A table, a paragraph or a formula is held whole. */
    public static void checkParts(long parts) throws Dot8Exception {
        if (parts > PARTS) {
            throw MESSAGES.failure("too.many.parts", PARTS);
        }
    }

    public static void checkFile(long bytes, int mebibytes) throws Dot8Exception {
        if (bytes > (long) mebibytes << 20) {
            throw MESSAGES.failure("too.large", mebibytes);
        }
    }

    public static void checkUnpacked(long bytes) throws Dot8Exception {
        if (bytes > (long) UNPACKED_MIB << 20) {
            throw MESSAGES.failure("too.large.unpacked", UNPACKED_MIB);
        }
    }
}
