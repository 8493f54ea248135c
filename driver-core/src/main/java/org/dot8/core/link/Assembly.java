package org.dot8.core.link;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Joins good blocks into messages, and gives each message to the handler when its last block comes. */
final class Assembly {
    private static final Logger LOG = LoggerFactory.getLogger(Assembly.class);
    private static final Messages MESSAGES = Messages.of(Assembly.class);

    private final Link.Handler handler;
    private ByteArrayOutputStream text = new ByteArrayOutputStream();
    private boolean inText;
    private boolean transparent;

    Assembly(Link.Handler handler) {
        this.handler = handler;
    }

    /** Adds a block's piece of the text, or throws the reason why the message is refused. */
    void add(Block block, byte[] piece) throws IOException {
        try {
            append(block, piece);
            if (block.isLast()) {
                deliver();
                discard();
            }
        } catch (IOException refusal) {
            discard();
            // Other equipment is told no reason, so the log is the only place to find it.
            LOG.warn("{}", MESSAGES.get("refusing", Dot8Exception.describe(refusal)));
            throw refusal;
        }
    }

    /** Starts afresh, with a new buffer so that a large message does not hold its memory. */
    void discard() {
        text = new ByteArrayOutputStream();
        inText = false;
    }

    private void append(Block block, byte[] piece) throws Dot8Exception {
        if (inText && (block.hasHeading() || block.isTransparent() != transparent)) {
            throw MESSAGES.failure("blocks.mixed");
        }
        Link.checkLength(text.size() + piece.length);
        inText = block.hasText();
        transparent = block.isTransparent();
        text.writeBytes(piece);
    }

    private void deliver() throws IOException {
        try {
            handler.accept(text.toByteArray(), transparent);
        } catch (RuntimeException e) {
            LOG.error("A received message could not be handled", e);
            throw MESSAGES.failure(e, "handler.failed");
        }
    }
}
