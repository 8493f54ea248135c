package org.dot8.manuscript;

import java.util.List;

/**
 * A table of data, with two columns or more. One that only arranges a page reaches the sink as its cells' blocks.
 *
 * @param headerRows how many of the first rows the document marks as the head; many documents mark none
 * @param rows for each row, the cells that start in it, from the left; every place of the grid lies in exactly one cell
 */
public record Table(List<Span> caption, int columns, int headerRows, List<List<Cell>> rows) implements Block {
    /**
     * One cell, which may be merged from several.
     *
     * @param column the first column that it covers, from 0
     * @param blocks none if it is empty
     */
    public record Cell(int column, int columnSpan, int rowSpan, List<Block.Text> blocks) {}
}
