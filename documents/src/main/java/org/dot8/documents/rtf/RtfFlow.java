package org.dot8.documents.rtf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.input.Tree;
import org.dot8.documents.word.Fields;
import org.dot8.documents.word.RuledTables;
import org.dot8.documents.word.RuledTables.CellShape;
import org.dot8.documents.word.RuledTables.RowShape;
import org.dot8.manuscript.Block;

/** One flow of text in an RTF file: the body, a note or a text box. A paragraph begins with its first character. */
final class RtfFlow {
    /** The shape of a row, as its control words come. */
    private static final class Row {
        final List<CellShape> cells = new ArrayList<>();
        int leftEdge;
        boolean header;
        boolean mergedUp;
        boolean mergedLeft;

        RowShape shape() {
            return new RowShape(leftEdge, header, List.copyOf(cells));
        }
    }

    final Fields fields = new Fields();

    private final RtfDefinitions definitions;
    private final RuledTables tables;
    private Row row = new Row();
    private Row outerRow = row;
    private boolean inRow;
    private boolean begun;
    private ListCounter oldList = new ListCounter(Map.of());
    private boolean inOldList;
    private boolean labelIsPlaced;
    private boolean hasDeletions;
    private String writtenLabel = "";

    RtfFlow(RtfDefinitions definitions, BlockWriter out) {
        this.definitions = definitions;
        tables = new RuledTables(out);
    }

    /** Returns the writer of the current paragraph, which has begun by then. */
    BlockWriter out(RtfGroup group) throws IOException {
        if (!begun && !group.dropCap) {
            begun = true;
            BlockWriter out = tables.at(Math.max(group.tableDepth, inRow ? 1 : 0));
            String label = label(group);
            definitions
                    .style(group.style)
                    .paragraph()
                    .outlined(group.outline)
                    .apply(out, label.isEmpty() ? 0 : group.level);
            out.label(label);
            out.tabStops(group.ruledTabs);
            writtenLabel = "";
            labelIsPlaced = false;
        }
        return tables.current();
    }

    /** Returns the writer without beginning a paragraph, for what is not shown. */
    BlockWriter current() {
        return tables.current();
    }

    /** Takes the label that a file gives for programs that know nothing of its lists. */
    void label(String text) {
        String label = text.strip();
        boolean bullet = label.length() == 1 && (label.equals("o") || !Character.isLetterOrDigit(label.charAt(0)));
        writtenLabel = bullet ? Block.Text.BULLET : label;
    }

    /** Takes the numbering of Word 95, which holds until the paragraph's properties are reset. */
    void number(Tree numbering) {
        inOldList = !numbering.has("pnlvlcont");
        oldList = oldList.labelled(Map.of(0, RtfDefinitions.oldLevel(numbering)));
    }

    /** Begins the properties of a row of an inner table, which must not replace those of the outer one. */
    void beginInnerRow() {
        outerRow = row;
    }

    void set(String word, int value, RtfGroup group) throws IOException {
        switch (word) {
            case "ls" -> labelIsPlaced = !writtenLabel.isEmpty();
            case "pard" -> {
                inOldList = false;
                // LibreOffice writes the labels of a note's items before the paragraph that has the note.
                writtenLabel = labelIsPlaced ? "" : writtenLabel;
                labelIsPlaced = false;
            }
            case "par" -> endParagraph(group);
            case "sect", "page", "column" -> {
                current().end();
                begun &= !word.equals("sect");
            }
            case "line" -> {
                if (!isHidden(group) && fields.isShowing()) {
                    out(group).lineBreak();
                }
            }
            case "cell", "nestcell" -> {
                tables.endCell(word.equals("cell") ? 1 : Math.max(2, group.tableDepth));
                begun = false;
            }
            case "row" -> {
                tables.endRow(1, row.shape(), isHidden(group));
                inRow = false;
                begun = false;
            }
            case "nestrow" -> {
                tables.endRow(Math.max(2, group.tableDepth), row.shape(), isHidden(group));
                row = outerRow;
                begun = false;
            }
            default -> setRow(word, value);
        }
    }

    void finish() throws IOException {
        fields.finish(current());
        tables.at(0).endItem();
    }

    /** A paragraph whose mark was deleted runs into the next. */
    private void endParagraph(RtfGroup group) throws IOException {
        if (!group.deleted && !group.dropCap) {
            out(group).endParagraph(isHidden(group));
            begun = false;
        }
        hasDeletions |= group.deleted;
        writtenLabel = "";
        labelIsPlaced = false;
    }

    /** The label that the file gives is what its author saw, unless deleted paragraphs were counted in it. */
    private String label(RtfGroup group) {
        if (!inOldList) {
            oldList.restart(0);
        }
        String counted = definitions
                .lists
                .next(Integer.toString(group.list), group.level)
                .orElseGet(() -> inOldList ? oldList.next(0) : "");
        return writtenLabel.isEmpty() || (hasDeletions && !counted.isEmpty()) ? counted : writtenLabel;
    }

    private boolean isHidden(RtfGroup group) {
        return definitions.look(group).has(Trait.HIDDEN);
    }

    private void setRow(String word, int value) {
        switch (word) {
            case "trowd" -> {
                row = new Row();
                inRow = true;
            }
            case "trleft" -> row.leftEdge = value;
            case "trhdr" -> row.header = value != 0;
            case "clvmrg" -> row.mergedUp = true;
            case "clmrg" -> row.mergedLeft = true;
            case "cellx" -> {
                row.cells.add(new CellShape(value, row.mergedUp, row.mergedLeft));
                row.mergedUp = false;
                row.mergedLeft = false;
            }
            default -> {}
        }
    }
}
