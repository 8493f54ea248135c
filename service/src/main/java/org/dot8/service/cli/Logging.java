package org.dot8.service.cli;

/** Sets the log up before the first logger is made. Only the level {@code trace} may hold users' text or keys. */
public final class Logging {
    private static final String PREFIX = "org.slf4j.simpleLogger.";

    private Logging() {}

    public static void configure(boolean verbose) {
        System.setProperty("slf4j.provider", "org.slf4j.simple.SimpleServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "warn");
        System.setProperty(PREFIX + "defaultLogLevel", verbose ? "debug" : "error");
    }

    /** A daemon's log is its only voice, whereas other commands report for themselves. */
    public static void configureForDaemon(boolean trace) {
        if (trace || System.getProperty(PREFIX + "defaultLogLevel", "").equals("error")) {
            System.setProperty(PREFIX + "defaultLogLevel", trace ? "trace" : "info");
        }
    }
}
