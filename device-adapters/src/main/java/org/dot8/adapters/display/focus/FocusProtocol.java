package org.dot8.adapters.display.focus;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.adapters.display.family.BitOrder;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent.Acknowledged;
import org.jspecify.annotations.Nullable;

/**
 * A Focus packet is a type and three arguments. If the type has bit 7, the first argument is the length of a payload,
 * which a checksum follows. There is no start marker, and every packet of the host is acknowledged.
 */
final class FocusProtocol extends StreamProtocol {
    private static final int QUERY = 0x00;
    private static final int ACK = 0x01;
    private static final int NAK = 0x02;
    private static final int KEYS = 0x03;
    private static final int ROUTING = 0x04;
    private static final int WHEEL = 0x05;
    private static final int CONFIGURE = 0x0F;
    private static final int INFO = 0x80;
    private static final int WRITE = 0x81;
    private static final int ROCKERS = 0x82;

    private static final int HEADER = 4;
    private static final int INFO_LENGTH = 48;
    private static final int LONGEST_ROCKERS = 8;
    private static final int TIMED_OUT = 0x30;
    private static final int LAST_REASON = 0x38;
    private static final int REPORT_ROCKERS = 0x02;
    private static final int SHORTEST_WRITE = 8;

    private static final Pattern WIDTH = Pattern.compile(" (\\d{2})\\b");
    private static final Set<Integer> FIRST_GENERATION_WIDTHS = Set.of(44, 70, 84);
    private static final KeyLayout KEY_LAYOUT = KeyLayout.of(
            KeyLayout.DOTS,
            "LeftWheelPress RightWheelPress LeftShift RightShift PanLeft PanRight - Space",
            "LeftSelector RightSelector - - LeftBumperUp LeftBumperDown RightBumperUp RightBumperDown");
    private static final KeyLayout ROCKER_LAYOUT =
            KeyLayout.of("- - - - LeftRockerUp LeftRockerDown RightRockerUp RightRockerDown");
    private static final KeyLayout WHEEL_LAYOUT = KeyLayout.of("LeftWheelUp LeftWheelDown RightWheelDown RightWheelUp");
    private static final KeyLayout PAC_MATE_LAYOUT =
            KeyLayout.of("LeftSelector Hot1 Hot2 Hot3 Hot4 Hot5 Hot6 Hot7 Hot8 RightSelector");

    private final BitSet rearKeys = new BitSet();
    private boolean isPacMate;
    private boolean hasRockers;
    private boolean queryAcknowledged;
    private @Nullable Bytes info;
    private int longestWrite = 255;

    @Override
    public Optional<Duration> acknowledgementTime() {
        return Optional.of(Duration.ofMillis(500));
    }

    /** If the query's acknowledgement was lost, the information will do by now. */
    @Override
    protected void sendGreeting(int attempt) {
        if (info != null) {
            identify(info);
        }
        if (!events.isIdentified()) {
            events.send(Bytes.of(QUERY, 0, 0, 0));
        }
    }

    @Override
    protected void sendSetUp() {
        if (hasRockers) {
            events.offer(Bytes.of(CONFIGURE, REPORT_ROCKERS, 0, 0));
        }
    }

    /** Only the arguments' ranges tell a short packet from noise. */
    @Override
    protected int measure(Bytes input) {
        int type = input.at(0);
        if ((type < ACK || type > WHEEL) && type != INFO && type != ROCKERS) {
            return NOISE;
        }
        if (input.size() < HEADER) {
            return HEADER;
        }
        int first = input.at(1);
        return switch (type) {
            case INFO -> first == INFO_LENGTH ? measureChecked(input) : NOISE;
            case ROCKERS -> first >= 1 && first <= LONGEST_ROCKERS ? measureChecked(input) : NOISE;
            case NAK -> first >= TIMED_OUT && first <= LAST_REASON ? HEADER : NOISE;
            case ROUTING -> first < events.cells() && input.at(3) <= 1 ? HEADER : NOISE;
            case ACK -> events.isIdentified() || first == 0 ? HEADER : NOISE;
            default -> events.isIdentified() ? HEADER : NOISE;
        };
    }

    private static int measureChecked(Bytes input) {
        int length = HEADER + input.at(1) + 1;
        return input.size() < length || input.slice(0, length).sum() == 0 ? length : NOISE;
    }

    @Override
    protected void interpret(Bytes packet) {
        switch (packet.at(0)) {
            case ACK -> {
                events.add(new Acknowledged(true));
                queryAcknowledged = true;
            }
            case NAK -> refused(packet.at(1));
            case INFO -> info = packet.from(HEADER);
            case KEYS -> events.keysHeld(KEYS, KEY_LAYOUT.namesIn(packet.from(1).bits()));
            case ROCKERS ->
                events.keysHeld(
                        ROCKERS,
                        ROCKER_LAYOUT.namesIn(Bytes.of(packet.at(HEADER)).bits()));
            case ROUTING -> {
                boolean pressed = (packet.at(2) & 1) != 0;
                if (packet.at(3) == 0) {
                    events.routingKey(packet.at(1), pressed);
                } else if (packet.at(3) == 1 && isPacMate) {
                    rearKeys.set(packet.at(1), pressed);
                    events.keysHeld(
                            ROUTING, rearKeys.stream().mapToObj(this::rearKey).collect(Collectors.toSet()));
                }
            }
            case WHEEL -> WHEEL_LAYOUT.name((packet.at(1) >> 3) & 7).ifPresent(name -> turn(name, packet.at(1) & 7));
            default -> {}
        }
        // The two come in either order, and a late acknowledgement would be taken for that of the first write.
        if (info != null && queryAcknowledged) {
            identify(info);
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return rewrite(cells, 0, cells.size());
    }

    @Override
    protected List<Bytes> rewrite(Bytes cells, int from, int to) {
        Bytes line = FIRST_GENERATION_WIDTHS.contains(cells.size()) ? BitOrder.byColumns(cells) : cells;
        var packets = new ArrayList<Bytes>();
        for (int start = from; start < to; start += longestWrite) {
            Bytes piece = line.slice(start, Math.min(to, start + longestWrite));
            Bytes packet = Bytes.of(WRITE, piece.size(), start, 0).plus(piece);
            packets.add(packet.plus(-packet.sum()));
        }
        return packets;
    }

    private void identify(Bytes makerModelFirmware) {
        info = null;
        String model = makerModelFirmware.slice(24, 40).text();
        Matcher width = WIDTH.matcher(model);
        if (width.find() && Events.isCellCount(Integer.parseInt(width.group(1)))) {
            events.identify(model, Integer.parseInt(width.group(1)));
            rearKeys.clear();
            isPacMate = model.startsWith("pm display");
            hasRockers = model.startsWith("Focus") && makerModelFirmware.at(40) >= '3';
            sendSetUp();
        }
    }

    /** A PAC Mate's rear row has ten named keys in its middle, and pans on either side of them. */
    private String rearKey(int index) {
        int named = index - (events.cells() - PAC_MATE_LAYOUT.names().size()) / 2;
        return named < 0 ? "PanLeft" : PAC_MATE_LAYOUT.name(named).orElse("PanRight");
    }

    /** A display that could not take a packet in time gets shorter ones. */
    private void refused(int reason) {
        if (reason == TIMED_OUT && events.isIdentified()) {
            longestWrite = Math.max(SHORTEST_WRITE, Math.min(longestWrite, events.cells()) / 2);
        }
        events.add(new Acknowledged(false));
    }

    private void turn(String wheel, int steps) {
        for (int step = 0; step < steps; step++) {
            events.chord(Set.of(wheel));
        }
    }
}
