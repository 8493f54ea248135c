package org.dot8.manuscript;

import java.io.IOException;

/** A document that hands over its blocks in reading order, so that a long one need not be held whole. */
public interface Manuscript {
    void writeTo(Sink sink) throws IOException;

    interface Sink {
        void add(Block block) throws IOException;
    }
}
