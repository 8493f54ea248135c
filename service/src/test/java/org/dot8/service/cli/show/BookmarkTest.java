package org.dot8.service.cli.show;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.dot8.reading.Book;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookmarkTest {
    // The CRC-32 of "123456789" is the algorithm's published check value.
    private static final String TEXT = "123456789";
    private static final String CRC = "cbf43926";

    @TempDir
    Path state;

    @Test
    void isStoredAsTheManualSaysWhereOnlyItsOwnerCanSeeIt() throws IOException {
        bookmark(TEXT).save(5_000_000_000L);

        assertThat(stored()).hasContent("dot8-bookmark 1 " + CRC + " 5000000000");
        assertThat(Files.getPosixFilePermissions(stored().getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(bookmark(TEXT).load()).isEqualTo(5_000_000_000L);
        bookmark(TEXT).save(0);
        assertThat(stored().getParent()).isEmptyDirectory();
    }

    @Test
    void anotherBookOrADamagedBookmarkStartsAtTheTop() throws IOException {
        bookmark(TEXT).save(7);
        assertThat(bookmark("another").load()).isZero();

        for (String damaged : new String[] {"", "\0\0\0", "dot8-bookmark 1 " + CRC, "dot8-bookmark 1 " + CRC + " -1"}) {
            Files.writeString(stored(), damaged);
            assertThat(bookmark(TEXT).load()).isZero();
        }
    }

    @Test
    void aNewerVersionIsNotGuessedAt() throws IOException {
        bookmark(TEXT).save(7);
        Files.writeString(stored(), "dot8-bookmark 2\nanything");

        assertThatThrownBy(bookmark(TEXT)::load).hasMessageContaining("newer dot8");
    }

    private Bookmark bookmark(String text) throws IOException {
        return new Bookmark(state, Path.of(TEXT), Book.of(text));
    }

    private Path stored() {
        return state.resolve("bookmarks").resolve(CRC);
    }
}
