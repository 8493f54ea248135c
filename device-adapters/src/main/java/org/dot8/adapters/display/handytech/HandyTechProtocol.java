package org.dot8.adapters.display.handytech;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent.Acknowledged;
import org.jspecify.annotations.Nullable;

/** Handy Tech's two styles: bare bytes, and packets of {@code 79 model length type data 16}. Writes are acknowledged. */
final class HandyTechProtocol extends StreamProtocol {
    private static final int RESET = 0xFF;
    private static final int MODEL = 0xFE;
    private static final int MODEL_AND_WIDTH = 0xFD;
    private static final int PACKET_START = 0x79;
    private static final int PACKET_END = 0x16;
    private static final int ACK = 0x7E;
    private static final int NAK = 0x7D;
    private static final int HEADER = 3;
    private static final int STATUS_CELLS = 4;

    private static final int WRITE = 0x01;
    private static final int KEY = 0x04;
    private static final int CONFIRMATION = 0x07;
    private static final int NO_RECONNECT = 0xAE;
    private static final int PROPERTIES = 0xC1;

    /** The Active Braille sends this packet with one byte more than its length says. */
    private static final Bytes OVERLONG = Bytes.of(PACKET_START, 0x54, 0x02, CONFIRMATION, 0x15);

    private final Keyboard keyboard = new Keyboard(events);
    private @Nullable Model model;

    @Override
    public Optional<Duration> acknowledgementTime() {
        return Optional.of(Duration.ofSeconds(1));
    }

    @Override
    protected void sendGreeting(int attempt) {
        events.send(Bytes.of(RESET));
    }

    @Override
    protected int measure(Bytes input) {
        int first = input.at(0);
        if (first == MODEL || first == MODEL_AND_WIDTH) {
            return measureAnswer(input, first == MODEL ? 2 : 3);
        }
        if (model == null) {
            return NOISE;
        }
        if (first == PACKET_START) {
            return measurePacket(input);
        }
        return first == ACK || first == NAK || model.style() != Model.Style.EXTENDED ? 1 : NOISE;
    }

    private static int measureAnswer(Bytes input, int length) {
        boolean unknown = input.size() > 1 && Model.numbered(input.at(1)).isEmpty();
        boolean incredible = length > 2 && input.size() > 2 && !Events.isCellCount(input.at(2));
        return unknown || incredible ? NOISE : length;
    }

    private static int measurePacket(Bytes input) {
        if (input.size() < HEADER) {
            return HEADER;
        }
        if (input.at(2) == 0 || Model.numbered(input.at(1)).isEmpty()) {
            return NOISE;
        }
        int length = HEADER + input.at(2) + 1;
        if (input.size() >= length && input.agreesWith(OVERLONG) && input.at(length - 1) != PACKET_END) {
            length++;
        }
        return input.size() < length || input.at(length - 1) == PACKET_END ? length : NOISE;
    }

    @Override
    protected void interpret(Bytes message) {
        switch (message.at(0)) {
            case MODEL, MODEL_AND_WIDTH -> {
                Model announced = Model.numbered(message.at(1)).orElseThrow();
                int cells = message.size() > 2 ? message.at(2) : announced.cells();
                if (believes(announced.number() << 8 | cells)) {
                    started(announced, cells);
                }
            }
            case PACKET_START -> interpretPacket(message.at(HEADER), message.slice(HEADER + 1, message.size() - 1));
            case ACK, NAK -> confirmation(message.at(0));
            default -> keyboard.take(message.at(0));
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(
                switch (model().style()) {
                    case PLAIN -> Bytes.of(WRITE).plus(cells);
                    case PLAIN_WITH_STATUS ->
                        Bytes.of(WRITE).plus(Bytes.zeros(STATUS_CELLS)).plus(cells);
                    case EXTENDED, MIXED -> packet(WRITE, cells);
                });
    }

    /** Also comes unasked, when the display has restarted. */
    private void started(Model announced, int cells) {
        model = announced;
        identify(cells);
        if (announced.hasChangingWidth()) {
            events.send(packet(PROPERTIES, Bytes.of()));
            // Or it would drop the connection whenever the user changes its width.
            events.offer(packet(NO_RECONNECT, Bytes.of()));
        }
    }

    private void identify(int cells) {
        keyboard.startAs(model());
        events.identify(model().name(), cells);
    }

    private void interpretPacket(int type, Bytes data) {
        if (type == KEY && data.size() > 0) {
            keyboard.take(data.at(0));
        } else if (type == CONFIRMATION && data.size() > 0) {
            confirmation(data.at(0));
        } else if (type == PROPERTIES && data.size() > 2) {
            identify(data.at(2));
        }
    }

    private void confirmation(int answer) {
        if (answer == ACK || answer == NAK) {
            events.add(new Acknowledged(answer == ACK));
        }
    }

    private Bytes packet(int type, Bytes data) {
        return Bytes.of(PACKET_START, model().number(), 1 + data.size(), type)
                .plus(data)
                .plus(PACKET_END);
    }

    private Model model() {
        return Objects.requireNonNull(model);
    }
}
