package org.dot8.adapters.display.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** What a maintainer needs to add or mend a display, as text that its owner can read before sending it. */
public record Report(List<Line> lines) {
    private static final Messages MESSAGES = Messages.of(Report.class);
    private static final String FORMAT = "dot8-report ";
    private static final int VERSION = 1;
    private static final int LONGEST_FILE = 4 << 20;
    private static final Pattern LINE = Pattern.compile("(?:(\\d{1,9}) +)?([a-z-]+)(?: +(.*))?", Pattern.DOTALL);
    private static final Pattern BYTES = Pattern.compile("[\\p{XDigit} ]*");

    /** The first word of a line. docs/reports.md says what follows each. */
    public enum Kind {
        PROGRAM,
        SYSTEM,
        FOUND,
        DISPLAY,
        ID,
        NAME,
        KERNEL_DRIVER,
        DESCRIPTOR,
        HOST,
        DEVICE,
        FEATURE,
        NO_FEATURE,
        SET_FEATURE,
        READY,
        ASK,
        UNANSWERED,
        KEY,
        PROBLEM;

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        private boolean hasBytes() {
            return List.of(DESCRIPTOR, HOST, DEVICE, FEATURE, NO_FEATURE, SET_FEATURE)
                    .contains(this);
        }
    }

    /**
     * One fact or event. A device chooses its own name, so the text is kept to one line.
     *
     * @param millis for an event, the time since the display was opened
     */
    public record Line(OptionalLong millis, Kind kind, String text) {
        public Line {
            text = Messages.printable(text).strip();
        }

        public static Line of(Kind kind, Object text) {
            return new Line(OptionalLong.empty(), kind, text.toString());
        }

        public static Line of(Kind kind, byte[] bytes) {
            return of(kind, HexFormat.ofDelimiter(" ").formatHex(bytes));
        }

        Line at(long time) {
            return new Line(OptionalLong.of(time), kind, text);
        }

        byte[] bytes() {
            return HexFormat.of().parseHex(text.replace(" ", ""));
        }

        @Override
        public String toString() {
            return ((millis.isPresent() ? millis.getAsLong() + " " : "") + kind.word() + " " + text).strip();
        }
    }

    public Report {
        lines = List.copyOf(lines);
    }

    /** Reads a report, also one that has been through a mail program or an editor. */
    public static Report read(Path file) throws IOException {
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes(LONGEST_FILE + 1);
        }
        if (content.length > LONGEST_FILE) {
            throw MESSAGES.failure("report.long", file, LONGEST_FILE >> 20);
        }
        List<String> rows = new String(content, UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        var lines = new ArrayList<Line>();
        boolean begun = false;
        for (int number = 1; number <= rows.size(); number++) {
            String row = rows.get(number - 1);
            if (row.isEmpty() || row.startsWith("#")) {
                continue;
            }
            if (begun) {
                lines.add(parse(row, file, number));
            } else {
                requireHeading(row, file);
                begun = true;
            }
        }
        if (!begun) {
            throw MESSAGES.failure("report.foreign", file);
        }
        return new Report(lines);
    }

    public void write(Path file) throws IOException {
        Files.writeString(
                file,
                lines.stream()
                        .map(line -> (startsSection(line) ? "\n" : "") + line + "\n")
                        .collect(Collectors.joining("", FORMAT + VERSION + "\n", "")));
    }

    /** Returns the lines of each display that was tried. */
    List<List<Line>> displays() {
        var displays = new ArrayList<List<Line>>();
        List<Line> section = new ArrayList<>();
        for (Line line : lines) {
            if (startsSection(line)) {
                section = new ArrayList<>();
            }
            if (line.kind() == Kind.DISPLAY) {
                displays.add(section);
            }
            section.add(line);
        }
        return displays;
    }

    private static boolean startsSection(Line line) {
        return line.kind() == Kind.FOUND || line.kind() == Kind.DISPLAY;
    }

    private static void requireHeading(String row, Path file) throws Dot8Exception {
        if (!row.startsWith(FORMAT)) {
            throw MESSAGES.failure("report.foreign", file);
        }
        if (!row.equals(FORMAT + VERSION)) {
            throw MESSAGES.failure("report.version", file, VERSION);
        }
    }

    private static Line parse(String row, Path file, int number) throws Dot8Exception {
        Matcher parts = LINE.matcher(row);
        if (parts.matches()) {
            String text = parts.group(3) == null ? "" : parts.group(3);
            for (Kind kind : Kind.values()) {
                if (kind.word().equals(parts.group(2)) && fits(kind, text)) {
                    Line line = Line.of(kind, text);
                    return parts.group(1) == null ? line : line.at(Long.parseLong(parts.group(1)));
                }
            }
        }
        throw MESSAGES.failure("report.line", file, number);
    }

    private static boolean fits(Kind kind, String text) {
        if (kind.hasBytes()) {
            int digits = text.replace(" ", "").length();
            return BYTES.matcher(text).matches() && digits % 2 == 0 && (digits > 0 || kind == Kind.DESCRIPTOR);
        }
        return kind != Kind.ID || text.matches("\\p{XDigit}{4}:\\p{XDigit}{4}");
    }
}
