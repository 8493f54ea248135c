package org.dot8.documents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Table;
import org.dot8.messages.Messages;
import org.dot8.text.Garbling;

/** Refuses a document whose first Cyrillic text is garbled. The first blocks wait for the verdict. */
final class SenseCheck implements Manuscript.Sink {
    private static final Messages MESSAGES = Messages.of(SenseCheck.class);
    private static final int MOST_WAITING = 100;
    private static final int QUOTED = 20;

    private final Manuscript.Sink sink;
    private final List<Block> waiting = new ArrayList<>();
    private final StringBuilder sample = new StringBuilder();
    private int beyondAscii;
    private int blocks;
    private boolean judged;

    SenseCheck(Manuscript.Sink sink) {
        this.sink = sink;
    }

    @Override
    public void add(Block block) throws IOException {
        if (judged) {
            sink.add(block);
            return;
        }
        sample(block);
        waiting.add(block);
        if (beyondAscii >= Garbling.ENOUGH) {
            finish();
        } else if (++blocks >= MOST_WAITING) {
            release();
        }
    }

    void finish() throws IOException {
        Optional<Garbling> garbling = judged ? Optional.empty() : Garbling.of(sample.toString());
        judged = true;
        if (garbling.isPresent()) {
            String quoted =
                    sample.substring(0, Math.min(QUOTED, sample.length())).replace('\n', ' ');
            throw MESSAGES.failure(
                    "garbled",
                    quoted,
                    garbling.get().writtenIn(),
                    garbling.get().readAs());
        }
        release();
    }

    private void release() throws IOException {
        for (Block block : waiting) {
            sink.add(block);
        }
        waiting.clear();
    }

    private void sample(Block block) {
        if (block instanceof Table table) {
            table.rows().forEach(row -> row.forEach(cell -> cell.blocks().forEach(this::sample)));
        } else if (block instanceof Block.Text text && beyondAscii < Garbling.ENOUGH) {
            int before = sample.length();
            int found = beyondAscii;
            for (Span span : text.spans()) {
                if (span instanceof Span.Text run) {
                    sample.append(run.text());
                    beyondAscii +=
                            (int) run.text().chars().filter(c -> c >= 0x80).count();
                }
            }
            sample.append('\n').setLength(beyondAscii == found ? before : sample.length());
        }
    }
}
