package org.dot8.adapters.display.dotpad;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.family.BitOrder;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.PendingRows;
import org.dot8.adapters.display.family.PendingRows.Row;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent.Acknowledged;
import org.jspecify.annotations.Nullable;

/**
 * A frame is aa 55, a length, a line, a command, a mode, data and a checksum. A write is answered twice: when it has
 * been taken, and when its pins have stopped. The next one waits for the second answer, but does not depend on it.
 */
final class DotPadProtocol extends StreamProtocol {
    private static final Bytes START = Bytes.of(0xAA, 0x55);
    private static final int LINE = 4;
    private static final int DATA = 8;
    private static final int SHORTEST = 5;
    private static final int LONGEST = 128;

    private static final int ASK_NAME = 0x0100;
    private static final int NAME = 0x0101;
    private static final int ASK_BOARD = 0x0110;
    private static final int BOARD = 0x0111;
    private static final int WRITE = 0x0200;
    private static final int WRITE_ANSWER = 0x0201;
    private static final int PINS_STOPPED = 0x0202;
    private static final int KEYS = 0x0312;
    private static final int ROUTING_KEYS = 0x0322;
    private static final int FUNCTION_KEYS = 0x0332;
    private static final int BAD_REQUEST = 0x9902;

    private static final int TAKEN = 0x00;
    private static final int WAIT = 0x02;
    private static final int TEXT_MODE = 0x80;
    private static final int GRAPHIC_MODE = 0x00;

    private static final int BOARD_LENGTH = 12;
    private static final int HAS_GRAPHIC_AREA = 0x80;
    private static final int HAS_TEXT_LINE = 0x40;
    private static final Duration USUAL_REFRESH = Duration.ofMillis(600);
    private static final Duration MARGIN = Duration.ofSeconds(1);

    private static final KeyLayout KEY_LAYOUT = KeyLayout.of(
            "Dot7 Dot3 Dot2 Dot1 Dot4 Dot5 Dot6 Dot8",
            "Space LeftShift LeftControl RightShift RightControl PanLeft PanRight -",
            "Center Up Right Down Left");
    private static final KeyLayout FUNCTION_LAYOUT = KeyLayout.of("F1 F2 F3 F4");

    /** A pin under a finger may not rise. */
    private static final Set<String> REWRITE_CHORD = Set.of("PanLeft", "PanRight");

    private final boolean prefersGraphicArea;
    private final PendingRows lines = new PendingRows();
    private String name = "Dot Pad";
    private @Nullable Area area;
    private @Nullable Row lineInFlight;
    private boolean pinsMove;

    DotPadProtocol(boolean prefersGraphicArea) {
        this.prefersGraphicArea = prefersGraphicArea;
    }

    @Override
    public Optional<Duration> acknowledgementTime() {
        return Optional.of(MARGIN);
    }

    /** The pins' stopping must not pass for input after a pause, and a page takes too long to be redrawn lightly. */
    @Override
    public Duration trustedPause() {
        if (area instanceof Area.Graphic) {
            return Duration.ofMinutes(10);
        }
        return super.trustedPause().plus(area == null ? Duration.ZERO : longestLine());
    }

    @Override
    public Optional<Duration> timeBetweenSteps() {
        return lines.count() == 0 ? Optional.empty() : Optional.of(pinsMove ? longestLine() : Duration.ZERO);
    }

    @Override
    public Duration timeToFinish() {
        return lines.count() == 0 ? Duration.ZERO : longestLine().multipliedBy(lines.count());
    }

    /** The maker's programs ask for the name first, and BRLTTY only for the board. */
    @Override
    protected void sendGreeting(int attempt) {
        events.send(frame(0, attempt % 2 == 0 ? ASK_NAME : ASK_BOARD, 0, Bytes.of()));
    }

    @Override
    protected void sendStep() {
        Row line = lines.take();
        lineInFlight = line;
        pinsMove = false;
        Bytes data = Bytes.of(0).plus(line.cells());
        events.send(
                area instanceof Area.Graphic
                        ? frame(line.number() + 1, WRITE, GRAPHIC_MODE, data)
                        : frame(0, WRITE, TEXT_MODE, data));
    }

    @Override
    protected int measure(Bytes input) {
        if (!input.agreesWith(START)) {
            return NOISE;
        }
        if (input.size() < LINE) {
            return LINE;
        }
        int length = wordAt(input, 2);
        if (length < SHORTEST || length > LONGEST) {
            return NOISE;
        }
        int end = LINE + length;
        return input.size() < end || checksum(input.slice(LINE, end)) == 0 ? end : NOISE;
    }

    @Override
    protected void interpret(Bytes frame) {
        Bytes data = frame.slice(DATA, frame.size() - 1);
        if (data.size() == 0) {
            return;
        }
        int command = wordAt(frame, LINE + 1);
        BitSet keys = BitOrder.mirrored(data).bits();
        switch (command) {
            case NAME -> named(data.text());
            case BOARD -> areaOf(data).ifPresent(this::identify);
            case WRITE_ANSWER -> answered(data.at(0) == TAKEN || data.at(0) == WAIT, data.at(0) == WAIT);
            case BAD_REQUEST -> answered(false, false);
            case PINS_STOPPED -> pinsMove = false;
            case KEYS -> keysHeld(KEY_LAYOUT.namesIn(keys));
            case FUNCTION_KEYS -> events.keysHeld(FUNCTION_KEYS, FUNCTION_LAYOUT.namesIn(keys));
            case ROUTING_KEYS -> events.routingKeysHeld(area instanceof Area.TextLine ? keys : new BitSet());
            default -> {}
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        lines.startOver();
        return rewrite(cells, 0, cells.size());
    }

    @Override
    protected List<Bytes> rewrite(Bytes cells, int from, int to) {
        lines.want(area().draw(cells), area().width());
        return List.of();
    }

    /** Three modules may not describe their board. */
    private void named(String newName) {
        name = newName;
        if (name.contains("KM2-300A")) {
            identify(new Area.Graphic(15, 20, USUAL_REFRESH));
        } else if (name.contains("KM2-20") || name.contains("KM3-20A")) {
            identify(new Area.TextLine(20, 8, USUAL_REFRESH));
        } else if (area == null) {
            events.send(frame(0, ASK_BOARD, 0, Bytes.of()));
        }
    }

    private Optional<Area> areaOf(Bytes board) {
        if (board.size() < BOARD_LENGTH) {
            return Optional.empty();
        }
        boolean hasText = (board.at(0) & HAS_TEXT_LINE) != 0;
        if ((board.at(0) & HAS_GRAPHIC_AREA) != 0 && (prefersGraphicArea || !hasText)) {
            return Optional.of(new Area.Graphic(board.at(9), board.at(8), tenths(board.at(11))));
        }
        return hasText
                ? Optional.of(new Area.TextLine(board.at(5), board.at(1) == 0 ? 6 : 8, tenths(board.at(7))))
                : Optional.empty();
    }

    private void identify(Area found) {
        if (Events.isSize(found.size())) {
            area = found;
            events.identify(name, found.size());
        }
    }

    private void answered(boolean accepted, boolean sendAgain) {
        if (lineInFlight != null) {
            if (sendAgain) {
                lines.putBack(lineInFlight);
            }
            lineInFlight = null;
            pinsMove = accepted;
            events.add(new Acknowledged(accepted));
        }
    }

    private void keysHeld(Set<String> keys) {
        events.keysHeld(KEYS, keys);
        if (keys.equals(REWRITE_CHORD)) {
            lines.startOver();
        }
    }

    private Area area() {
        return Objects.requireNonNull(area);
    }

    private Duration longestLine() {
        return area().refreshTime().plus(MARGIN);
    }

    private static Duration tenths(int ofASecond) {
        return Duration.ofMillis(100L * ofASecond);
    }

    private static Bytes frame(int line, int command, int mode, Bytes data) {
        Bytes body = Bytes.of(line, command >> Byte.SIZE, command, mode).plus(data);
        int length = body.size() + 1;
        return START.plus(length >> Byte.SIZE, length).plus(body).plus(checksum(body));
    }

    private static int checksum(Bytes body) {
        return body.values().reduce(0xA5, (sum, next) -> sum ^ next);
    }

    private static int wordAt(Bytes bytes, int index) {
        return (bytes.at(index) << Byte.SIZE) | bytes.at(index + 1);
    }
}
