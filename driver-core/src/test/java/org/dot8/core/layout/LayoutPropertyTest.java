package org.dot8.core.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dot8.core.layout.PageStyle.Numbering;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Span;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.Test;

class LayoutPropertyTest {
    private static final List<String> PIECES = List.of(
            " ",
            " ",
            " ",
            " ",
            "   ",
            "\t",
            "\u00A0",
            "\u00AD",
            "\u200B",
            "слово",
            "Достопримечательность",
            "и",
            "ъ",
            "кто-нибудь",
            "А.",
            "т.",
            "20",
            "000",
            "-1,5E+03",
            "-",
            ",",
            "(",
            ")",
            "!",
            "word",
            "/",
            "\u28FF",
            "№");
    private static final int HYPHEN = Cells.fromDots("36").get(0);

    @Test
    void everyCellArrivesOnceAndInOrderAndNothingOverflows() throws Exception {
        for (int seed = 0; seed < 1500; seed++) {
            var random = new Random(seed);
            var margins = new Margins(
                    random.nextInt(3), random.nextInt(3), random.nextInt(2), random.nextInt(2), random.nextInt(3));
            boolean numbered = random.nextBoolean();
            var format = new PageFormat(
                    margins.left() + margins.right() + margins.binding() + (numbered ? 4 : 2) + random.nextInt(40),
                    margins.top() + margins.bottom() + (numbered ? 2 : 1) + random.nextInt(25),
                    true,
                    random.nextBoolean());
            var style = new PageStyle(
                    margins, random.nextInt(4), random.nextBoolean(), numbered ? Numbering.ALL : Numbering.NONE, "");
            List<Block> blocks = randomBlocks(random);

            var lines = new ArrayList<Cells>();
            for (ProofPage proof : Proofs.set(Proofs.blocks(blocks), format, style)) {
                List<Cells> page = proof.page().lines();
                assertThat(page).as("seed %d", seed).hasSizeBetween(1, format.lines() - margins.bottom());
                assertThat(page).as("seed %d", seed).allMatch(l -> l.length() <= format.cells() - margins.right());
                lines.addAll(page.subList(margins.top() + (numbered ? 1 : 0), page.size()));
            }
            String text = blocks.stream()
                    .filter(Block.Text.class::isInstance)
                    .map(block -> ((Span.Text) ((Block.Text) block).spans().get(0)).text())
                    .collect(Collectors.joining());
            assertThat(holdsExactly(lines, text, style.hyphenate()))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void aHeadingNeverEndsAPage() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            var blocks = new ArrayList<Block>();
            for (int section = 0; section < 10; section++) {
                blocks.add(new Block.Text(Kind.HEADING, "ЗАГЛАВИЕ ".repeat(1 + random.nextInt(2))));
                blocks.add(List.of(Block.GAP, Block.PAGE_BREAK, new Block.Text(Kind.VERBATIM, " "))
                        .get(random.nextInt(3)));
                blocks.add(new Block.Text(Kind.PARAGRAPH, "слово ".repeat(1 + random.nextInt(20))));
            }
            var format = new PageFormat(10 + random.nextInt(20), 4 + random.nextInt(8), true, random.nextBoolean());
            assertThat(Proofs.read(Proofs.blocks(blocks), format, PageStyle.DEFAULT))
                    .as("seed %d", seed)
                    .noneMatch(page -> page.matches(".*ЗАГЛАВИЕ[| ]*"));
        }
    }

    /** Silent truncation: https://github.com/liblouis/liblouisutdml/issues/4 */
    @Test
    void anEndlessParagraphLosesNoLetter() throws Exception {
        String text = "слово за слово ".repeat(3400) + "ба".repeat(100) + " и снова слово".repeat(3500);
        List<Cells> lines = Proofs.set(Proofs.plain(text), new PageFormat(30, 25, true, false), Proofs.BARE).stream()
                .flatMap(page -> page.page().lines().stream())
                .toList();
        assertThat(text).hasSizeGreaterThan(100_000);
        assertThat(lines).allMatch(line -> line.length() <= 30);
        assertThat(holdsExactly(lines, text, true)).isTrue();
    }

    private static List<Block> randomBlocks(Random random) {
        var blocks = new ArrayList<Block>();
        for (int count = random.nextInt(12); count > 0; count--) {
            if (random.nextInt(3) == 0) {
                blocks.add(random.nextBoolean() ? Block.GAP : Block.PAGE_BREAK);
                continue;
            }
            Kind kind = List.of(Kind.values()).get(random.nextInt(Kind.values().length));
            var text = new StringBuilder();
            for (int n = random.nextInt(50); n > 0; n--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            blocks.add(new Block.Text(
                    kind, kind == Kind.HEADING ? 1 : random.nextInt(4), "", List.of(new Span.Text(text.toString()))));
        }
        return blocks;
    }

    /** Only a hyphen that ends a line may have been added. It may as well be the text's, so both are followed. */
    private static boolean holdsExactly(List<Cells> lines, String text, boolean hyphenated) {
        String expected = Proofs.TABLE
                .translate(text.replaceAll("[ \t\u00A0\u00AD\u200B]", ""))
                .cells()
                .toUnicode();
        List<Integer> positions = List.of(0);
        for (Cells line : lines) {
            String cells = line.toUnicode().replace("\u2800", "");
            boolean mayBeAdded = hyphenated && line.length() > 0 && line.get(line.length() - 1) == HYPHEN;
            positions = positions.stream()
                    .<Integer>mapMulti((at, next) -> {
                        if (expected.startsWith(cells, at)) {
                            next.accept(at + cells.length());
                        }
                        if (mayBeAdded && expected.regionMatches(at, cells, 0, cells.length() - 1)) {
                            next.accept(at + cells.length() - 1);
                        }
                    })
                    .distinct()
                    .toList();
        }
        return positions.contains(expected.length());
    }
}
