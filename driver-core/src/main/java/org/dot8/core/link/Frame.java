package org.dot8.core.link;

/** One transmission, as it was received. */
sealed interface Frame permits Frame.Supervision, Block {
    /** A supervisory sequence, with the characters that came before its signal. */
    record Supervision(String prefix, Signal signal) implements Frame {}
}
