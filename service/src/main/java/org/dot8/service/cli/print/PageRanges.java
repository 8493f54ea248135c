package org.dot8.service.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.layout.ProofPage;
import org.dot8.core.layout.Volume;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.UsageException;

/** A choice of pages such as {@code 1-3,7,10-}. They come out once each, in the book's order. */
final class PageRanges {
    static final PageRanges ALL = new PageRanges(List.of(), Parity.ALL);

    private static final Messages MESSAGES = Messages.of(PageRanges.class);

    enum Parity {
        ALL,
        ODD,
        EVEN
    }

    private record Range(int first, int last) {}

    private final List<Range> ranges;
    private final Parity parity;

    private PageRanges(List<Range> ranges, Parity parity) {
        this.ranges = ranges;
        this.parity = parity;
    }

    PageRanges only(Parity wanted) {
        return new PageRanges(ranges, wanted);
    }

    /** Reverses the order of the sheets. On two sides, each keeps its front and its back. */
    static List<ProofPage> lastSheetFirst(List<ProofPage> pages, boolean duplex) {
        int sides = duplex ? 2 : 1;
        var reversed = new ArrayList<ProofPage>();
        for (int front = (pages.size() - 1) / sides * sides; front >= 0; front -= sides) {
            for (int page = front; page < front + sides; page++) {
                reversed.add(page < pages.size() ? pages.get(page) : ProofPage.BLANK);
            }
        }
        return reversed;
    }

    static PageRanges parse(String list) throws UsageException {
        Pattern form = Pattern.compile("(\\d{1,10})?(?: *([-–]) *(\\d{1,10})?)?");
        var ranges = new ArrayList<Range>();
        for (String item : list.split(",", -1)) {
            Matcher parts = form.matcher(item.strip());
            if (!parts.matches() || (parts.group(1) == null && parts.group(3) == null)) {
                throw new UsageException(MESSAGES.get("pages.malformed", list));
            }
            int first = parts.group(1) == null ? 1 : number(parts.group(1));
            int end = parts.group(3) == null ? Integer.MAX_VALUE : number(parts.group(3));
            int last = parts.group(2) == null ? first : end;
            if (first < 1 || last < first) {
                throw new UsageException(MESSAGES.get("pages.malformed", list));
            }
            ranges.add(new Range(first, last));
        }
        return new PageRanges(ranges, Parity.ALL);
    }

    private static int number(String digits) {
        return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(digits));
    }

    /** Returns the chosen pages of each volume that has any. A choice has no title page and no contents. */
    List<List<ProofPage>> select(List<Volume> volumes, boolean duplex) throws Dot8Exception {
        List<List<ProofPage>> chosen = volumes.stream()
                .map(volume -> ranges.isEmpty() && parity == Parity.ALL ? volume.pages() : select(volume, duplex))
                .filter(pages -> !pages.isEmpty())
                .toList();
        if (chosen.isEmpty()) {
            Volume last = volumes.get(volumes.size() - 1);
            throw MESSAGES.failure(
                    "pages.beyond", last.firstNumber() + last.text().size() - 1);
        }
        return chosen;
    }

    /** On two sides, a page keeps the side that its margins and number were set for. */
    private List<ProofPage> select(Volume volume, boolean duplex) {
        var chosen = new ArrayList<ProofPage>();
        for (int i = 0; i < volume.text().size(); i++) {
            if (includes(volume.firstNumber() + i)) {
                if (duplex && chosen.size() % 2 != i % 2) {
                    chosen.add(ProofPage.BLANK);
                }
                chosen.add(volume.text().get(i));
            }
        }
        return chosen;
    }

    private boolean includes(int number) {
        return parity != (number % 2 == 0 ? Parity.ODD : Parity.EVEN)
                && (ranges.isEmpty()
                        || ranges.stream().anyMatch(range -> number >= range.first && number <= range.last));
    }
}
