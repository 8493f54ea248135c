package org.dot8.service.room.ipp;

import com.hp.jipp.encoding.Attribute;
import com.hp.jipp.encoding.KeywordType;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.hc.core5.http.HeaderElement;
import org.apache.hc.core5.http.message.BasicHeaderValueParser;
import org.apache.hc.core5.http.message.ParserCursor;
import org.dot8.messages.Messages;
import org.dot8.service.room.press.Choices;
import org.dot8.service.room.press.Uploads;
import org.dot8.service.room.queue.Printer;

/**
 * What Print-Job or Validate-Job asks for.
 *
 * @param ignored the attributes that will not be obeyed, which the client is told
 */
record JobTicket(String ending, Choices choices, List<Attribute<?>> ignored) {
    static final KeywordType TABLE = new KeywordType("braille-table");
    static final String ONE_SIDE = "one-sided";
    static final String TWO_SIDES = "two-sided-long-edge";

    private static final Messages MESSAGES = Messages.of(JobTicket.class);

    static JobTicket read(IppRequest request, Printer printer) throws IOException {
        if (!request.text(Types.compression).orElse("none").equals("none")) {
            throw new IppFailure(Status.clientErrorCompressionNotSupported, MESSAGES.get("compression.unknown"));
        }
        String type = request.text(Types.documentFormat).orElse(Formats.ANY).toLowerCase(Locale.ROOT);
        HeaderElement format =
                BasicHeaderValueParser.INSTANCE.parseHeaderElement(type, new ParserCursor(0, type.length()));
        String ending = Formats.endingOf(format.getName());
        String encoding = Optional.ofNullable(format.getParameterByName("charset"))
                .map(charset -> charset.getValue())
                .orElse("");

        var ignored = new ArrayList<Attribute<?>>();
        // CUPS cuts the ranges out itself and still sends them, so obeying would lose pages.
        if (request.text(Types.pageRanges).isPresent()) {
            ignored.add(Types.pageRanges.unsupported());
        }
        var choices = new Choices(
                printer.name(),
                request.text(TABLE).orElse(""),
                sides(request, printer, ignored),
                request.number(Types.copies).orElse(1),
                "",
                encoding,
                "",
                Set.of());
        choices.check();
        if (!ignored.isEmpty() && request.isSet(Types.ippAttributeFidelity)) {
            throw new IppFailure(
                    Status.clientErrorAttributesOrValuesNotSupported,
                    MESSAGES.get("attribute.unsupported", ignored.get(0).getName()));
        }
        return new JobTicket(
                ending.isEmpty()
                        ? Uploads.endingOf(request.text(Types.documentName).orElse(titleOf(request)))
                        : ending,
                choices,
                ignored);
    }

    static String titleOf(IppRequest request) {
        return Uploads.presentable(request.text(Types.jobName)
                .or(() -> request.text(Types.documentName))
                .orElse(""));
    }

    static List<String> sidesOf(Printer printer) {
        return printer.model().interpoint() ? List.of(ONE_SIDE, TWO_SIDES) : List.of(ONE_SIDE);
    }

    private static Choices.Sides sides(IppRequest request, Printer printer, List<Attribute<?>> ignored) {
        Optional<String> sides = request.text(Types.sides);
        if (sides.isEmpty()) {
            return Choices.Sides.USUAL;
        }
        if (!sidesOf(printer).contains(sides.get())) {
            ignored.add(Types.sides.unsupported());
            return Choices.Sides.USUAL;
        }
        return sides.get().equals(TWO_SIDES) ? Choices.Sides.TWO : Choices.Sides.ONE;
    }
}
