package org.dot8.service.cli.show;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.jspecify.annotations.Nullable;

/** The code that a text is shown in: the one that the user named, or else the stage's. It follows the switch key. */
final class ShownCode {
    private final Optional<BrailleCode> named;
    private String ofStage;
    private BrailleCode current;

    ShownCode(Optional<BrailleCode> named, String ofStage) throws IOException {
        this.named = named;
        this.ofStage = ofStage;
        current = named.isPresent() ? named.get() : Tables.code(ofStage);
    }

    /** Returns a code for a stage to switch to, which loads liblouis only if it is used. */
    static BrailleCode inReserve(String name) {
        return new BrailleCode() {
            private @Nullable BrailleCode loaded;

            @Override
            public String name() {
                return name;
            }

            @Override
            public boolean eightDot() {
                return false;
            }

            @Override
            public Translation translate(CharSequence text) {
                return load().translate(text);
            }

            @Override
            public String translateBack(Cells cells) {
                return load().translateBack(cells);
            }

            private BrailleCode load() {
                try {
                    loaded = loaded == null ? Tables.code(name) : loaded;
                    return loaded;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    BrailleCode current() {
        return current;
    }

    /** Hears of the stage's code; returns whether the text's has changed. A named code takes turns with the other. */
    boolean follow(String newOfStage) throws IOException {
        if (newOfStage.equals(ofStage)) {
            return false;
        }
        String before = ofStage;
        ofStage = newOfStage;
        if (named.isEmpty()) {
            current = Tables.code(newOfStage);
        } else if (!current.equals(named.get())) {
            current = named.get();
        } else {
            BrailleCode other = Tables.code(newOfStage);
            current = other.eightDot() == current.eightDot() ? Tables.code(before) : other;
        }
        return true;
    }
}
