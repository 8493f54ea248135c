package org.dot8.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dot8.export.BrlttyTable;
import org.dot8.export.LiblouisTable;
import org.dot8.messages.Dot8Exception;
import org.dot8.testing.Fuzzing;

/** A user's table is refused with a sentence, or translates both ways and is exported. */
class TablesFuzzTest extends Fuzzing {
    @Override
    protected List<byte[]> seeds() throws IOException {
        var seeds = new ArrayList<byte[]>();
        for (Path file : files(Path.of("src/main/resources/org/dot8/tables"))) {
            if (file.toString().endsWith(".table")) {
                seeds.add(Files.readAllBytes(file));
            }
        }
        seeds.add("dot8-table 1\nletter ѣ 345 # Ѣ\nlike ѳ ѣ\nhide U+0301\nshow U+001F 5678\nboth ♠ 5678\n"
                .getBytes(UTF_8));
        return seeds;
    }

    @Override
    protected void feed(byte[] input) throws IOException {
        BrailleTable table;
        try {
            table = BrailleTable.read(Files.write(scratch("own.table"), input));
        } catch (IOException refusal) {
            assertThat(Dot8Exception.describe(refusal)).isNotBlank();
            return;
        }
        String text = new String(input, UTF_8);
        for (BrailleTable variant :
                List.of(table, table.strict(), table.withoutStress().withControls())) {
            variant.translateBack(variant.translate(text).cells());
        }
        table.translateBack(Cells.of(input));
        // Exporting takes a hundred times as long as the rest.
        if (input.length % 32 == 0) {
            assertThat(LiblouisTable.of(table)).endsWith("\n");
            assertThat(BrlttyTable.of(table).text()).endsWith("\n");
        }
    }
}
