package org.dot8.service.room.press;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dot8.core.embosser.Ticket;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.room.Refusal;
import org.dot8.tables.BrailleTable;

/**
 * How a document is to be set. An empty text leaves the matter to {@code print} and the embosser's configuration.
 *
 * @param switches those of {@link #SWITCHES} that are on
 */
public record Choices(
        String embosser,
        String table,
        Sides sides,
        int copies,
        String pages,
        String encoding,
        String format,
        Set<String> switches) {
    public static final String LITERARY = "literary";
    public static final List<String> SWITCHES = List.of("title-page", "contents", "reflow");
    public static final Choices NONE = new Choices("", "", Sides.USUAL, 1, "", "", "", Set.of());

    private static final Messages MESSAGES = Messages.of(Choices.class);

    public enum Sides {
        USUAL,
        ONE,
        TWO
    }

    /** Returns the codes that a visitor may name. Any other name might be that of a file. */
    public static List<String> tables() {
        return Stream.concat(Stream.of(LITERARY), BrailleTable.builtInNames().stream())
                .toList();
    }

    public Choices withTable(String other) {
        return new Choices(embosser, other, sides, copies, pages, encoding, format, switches);
    }

    public Choices readAs(String otherFormat, String otherEncoding) {
        return new Choices(embosser, table, sides, copies, pages, otherEncoding, otherFormat, switches);
    }

    /** Refuses what would make {@code print} open a file or a device of the visitor's choosing. */
    public void check() throws Refusal {
        if (!table.isEmpty() && !tables().contains(table)) {
            throw malformed(MESSAGES.get("table.unknown", table, String.join(", ", tables())));
        }
        if (!embosser.isEmpty() && !EmbosserConfig.isName(embosser)) {
            throw malformed(MESSAGES.get("choice.malformed", embosser));
        }
        if (copies < 1 || copies > Ticket.MAX_COPIES) {
            throw malformed(MESSAGES.get("copies.range", Ticket.MAX_COPIES));
        }
        for (String text : List.of(pages, encoding)) {
            if (text.chars().anyMatch(Character::isISOControl)) {
                throw malformed(MESSAGES.get("choice.malformed", text));
            }
        }
    }

    /** Returns the options of {@code print}. Each value is joined to its option, so that it cannot become one. */
    List<String> options() throws Refusal {
        check();
        var options = new ArrayList<String>();
        Map.of("embosser", embosser, "table", table, "pages", pages, "encoding", encoding, "format", format)
                .forEach((option, value) -> {
                    if (!value.isEmpty()) {
                        options.add("--" + option + "=" + value);
                    }
                });
        if (sides != Sides.USUAL) {
            options.add(sides == Sides.TWO ? "--duplex" : "--no-duplex");
        }
        SWITCHES.stream().filter(switches::contains).forEach(name -> options.add("--" + name));
        return options;
    }

    private static Refusal malformed(String sentence) {
        return new Refusal(Refusal.Kind.MALFORMED, sentence);
    }
}
