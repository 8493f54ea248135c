package org.dot8.adapters.embosser.generic;

import static org.dot8.adapters.embosser.family.Codes.FF;
import static org.dot8.adapters.embosser.family.Codes.SUB;

import java.util.Locale;
import java.util.Set;
import org.dot8.adapters.embosser.family.Codes;
import org.dot8.adapters.embosser.family.Switch;
import org.dot8.adapters.embosser.family.TextProtocol;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** Bare Braille ASCII, for any device whose table, paper and sides are set on its own panel. */
public final class GenericProtocol extends TextProtocol {
    public static final Set<String> OPTIONS = Set.of("case", "eol", "full-page-ff", "sub");

    private enum Case {
        UPPER,
        LOWER
    }

    private enum LineEnd {
        CRLF,
        LF,
        CR
    }

    private final Case letters;
    private final boolean feedAfterFullPage;
    private final String lineEnd;

    public GenericProtocol(DeviceSpec spec) throws Dot8Exception {
        super(lineEnd(spec), Switch.isOn(spec, "sub", Switch.OFF) ? SUB : "");
        letters = spec.choice("case", Case.UPPER);
        feedAfterFullPage = Switch.isOn(spec, "full-page-ff", Switch.ON);
        lineEnd = lineEnd(spec);
    }

    private static String lineEnd(DeviceSpec spec) throws Dot8Exception {
        return switch (spec.choice("eol", LineEnd.CRLF)) {
            case CRLF -> Codes.CR_LF;
            case LF -> "\n";
            case CR -> "\r";
        };
    }

    @Override
    public byte[] header(Ticket ticket) {
        return new byte[0];
    }

    @Override
    protected String line(Cells cells) {
        return letters == Case.LOWER ? super.line(cells).toLowerCase(Locale.ROOT) : super.line(cells);
    }

    @Override
    protected String pageEnd(Page page, PageFormat format) {
        return feedAfterFullPage || page.lines().size() < format.lines() ? FF : lineEnd;
    }

    @Override
    protected String filler() {
        return "";
    }
}
