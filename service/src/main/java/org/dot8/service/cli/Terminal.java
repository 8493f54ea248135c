package org.dot8.service.cli;

/** Remarks to the user. They go to standard error, so that standard output holds only results. */
public final class Terminal {
    private Terminal() {}

    public static void warn(String sentence) {
        System.err.println("dot8: " + sentence);
    }

    public static void note(String sentence) {
        System.err.println(sentence);
    }
}
