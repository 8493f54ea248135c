package org.dot8.service.room.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.core.embosser.Ticket;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Form;
import org.dot8.service.room.press.Choices;
import org.dot8.service.room.queue.Printer;
import org.dot8.service.room.queue.Queues;

/** The fields in which a person chooses the embosser, code, sides and copies. */
record ChoicesForm(
        List<Option> embossers,
        String absence,
        List<Option> tables,
        List<Option> sides,
        int copies,
        int mostCopies,
        String pages,
        List<Option> encodings,
        List<Option> switches,
        boolean unusual) {
    private static final Messages MESSAGES = Messages.of(ChoicesForm.class);
    private static final List<String> ENCODINGS =
            List.of("utf-8", "windows-1251", "ibm866", "koi8-r", "koi8-n1", "iso-8859-5");

    record Option(String value, String label, boolean chosen) {}

    static Choices read(Form form) {
        return new Choices(
                form.get("embosser"),
                form.get("table"),
                Stream.of(Choices.Sides.values())
                        .filter(sides -> valueOf(sides).equals(form.get("sides")))
                        .findFirst()
                        .orElse(Choices.Sides.USUAL),
                form.get("copies").isEmpty()
                        ? 1
                        : Visit.number(form.get("copies")).orElse(0),
                form.get("pages"),
                form.get("encoding"),
                "",
                Choices.SWITCHES.stream()
                        .filter(name -> !form.get(name).isEmpty())
                        .collect(Collectors.toSet()));
    }

    /** Returns the chosen embosser. With no daemon there is none, and {@code print} may still know its paper. */
    static Optional<Printer> printerOf(Choices choices, Queues queues) throws IOException {
        try {
            return choices.embosser().isEmpty() ? Optional.empty() : Optional.of(queues.printer(choices.embosser()));
        } catch (Refusal e) {
            if (e.kind() == Refusal.Kind.NO_DAEMON) {
                return Optional.empty();
            }
            throw e;
        }
    }

    static ChoicesForm showing(Choices choices, Queues queues) {
        List<Printer> printers = List.of();
        String absence = MESSAGES.get("embosser.none");
        try {
            printers = queues.printers();
        } catch (IOException e) {
            absence = Dot8Exception.describe(e);
        }
        return new ChoicesForm(
                printers.stream()
                        .map(printer -> option(printer, choices.embosser()))
                        .toList(),
                printers.isEmpty() ? absence : "",
                options(Choices.tables(), "table.usual", ChoicesForm::tableLabel, choices.table()),
                Stream.of(Choices.Sides.values())
                        .map(sides -> new Option(
                                valueOf(sides), MESSAGES.get("sides." + valueOf(sides)), sides == choices.sides()))
                        .toList(),
                Math.max(1, choices.copies()),
                Ticket.MAX_COPIES,
                choices.pages(),
                options(ENCODINGS, "encoding.auto", name -> name.toUpperCase(Locale.ROOT), choices.encoding()),
                Choices.SWITCHES.stream()
                        .map(name -> new Option(
                                name,
                                MESSAGES.get("switch." + name),
                                choices.switches().contains(name)))
                        .toList(),
                !choices.pages().isEmpty()
                        || (!choices.encoding().isEmpty() && choices.format().isEmpty())
                        || !choices.switches().isEmpty());
    }

    static String tableLabel(String name) {
        return MESSAGES.bundle().containsKey("table." + name) ? MESSAGES.get("table." + name) : name;
    }

    private static Option option(Printer printer, String chosen) {
        String label = MESSAGES.get(
                printer.problem().isPresent() ? "embosser.unready" : "embosser.ready",
                printer.name(),
                printer.model().name());
        return new Option(
                printer.name(), label, chosen.isEmpty() ? printer.config().preferred() : chosen.equals(printer.name()));
    }

    private static List<Option> options(
            List<String> values, String keyOfNone, UnaryOperator<String> label, String chosen) {
        var options = new ArrayList<>(List.of(new Option("", MESSAGES.get(keyOfNone), chosen.isEmpty())));
        values.forEach(value -> options.add(new Option(value, label.apply(value), value.equals(chosen))));
        return options;
    }

    private static String valueOf(Choices.Sides sides) {
        return sides.name().toLowerCase(Locale.ROOT);
    }
}
