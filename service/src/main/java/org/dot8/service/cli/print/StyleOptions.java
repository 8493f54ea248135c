package org.dot8.service.cli.print;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.layout.Margins;
import org.dot8.core.layout.PageStyle;
import org.dot8.core.layout.PageStyle.Numbering;
import org.dot8.core.page.Millimetres;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.UsageException;
import org.dot8.service.output.Pitch;
import picocli.CommandLine.Option;

/** The options of {@code print} that a publisher would choose. */
final class StyleOptions {
    private static final Messages MESSAGES = Messages.of(StyleOptions.class);

    @Option(names = "--margin-left", paramLabel = "SIZE")
    String left = "0";

    @Option(names = "--margin-right", paramLabel = "SIZE")
    String right = "0";

    @Option(names = "--margin-top", paramLabel = "SIZE")
    String top = "0";

    @Option(names = "--margin-bottom", paramLabel = "SIZE")
    String bottom = "0";

    @Option(names = "--binding-margin", paramLabel = "SIZE")
    String binding = "0";

    @Option(names = "--indent", paramLabel = "SIZE")
    String indent = Integer.toString(PageStyle.DEFAULT.indent());

    @Option(names = "--running-head", paramLabel = "TEXT")
    String runningHead = "";

    @Option(names = "--no-page-numbers")
    boolean noNumbers;

    @Option(names = "--number-all-pages")
    boolean allNumbers;

    @Option(names = "--no-hyphenation")
    boolean noHyphenation;

    PageStyle at(Pitch pitch) throws UsageException {
        if (noNumbers && allNumbers) {
            throw new UsageException(MESSAGES.get("options.clash", "--no-page-numbers", "--number-all-pages"));
        }
        var margins = new Margins(
                steps(left, pitch.cellMm()),
                steps(right, pitch.cellMm()),
                steps(top, pitch.lineMm()),
                steps(bottom, pitch.lineMm()),
                steps(binding, pitch.cellMm()));
        Numbering numbering = noNumbers ? Numbering.NONE : allNumbers ? Numbering.ALL : Numbering.FRONTS;
        return new PageStyle(margins, steps(indent, pitch.cellMm()), !noHyphenation, numbering, runningHead);
    }

    /** Reads a count of cells or lines, or a length such as {@code 12,5mm}, which is rounded up to one. */
    private static int steps(String size, double pitchMm) throws UsageException {
        if (size.matches("\\d{1,3}")) {
            return Integer.parseInt(size);
        }
        Matcher length = Pattern.compile("(?iu)(.+)(mm|мм)").matcher(size.strip());
        if (!length.matches()) {
            throw new UsageException(MESSAGES.get("size.malformed", size));
        }
        try {
            return (int) Math.ceil((float) (Millimetres.parse(length.group(1)) / pitchMm));
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
    }
}
