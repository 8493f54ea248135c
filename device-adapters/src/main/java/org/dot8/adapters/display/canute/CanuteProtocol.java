package org.dot8.adapters.display.canute;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.PendingRows;
import org.dot8.adapters.display.family.PendingRows.Row;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent.Acknowledged;
import org.dot8.core.display.DisplayEvent.RowStuck;
import org.dot8.core.display.DisplaySize;
import org.jspecify.annotations.Nullable;

/**
 * A Canute speaks only when asked, even about its keys, and answers each command with the command and a number. Motors
 * set one row at a time. A row that is sent while they run blocks the keys for seconds, so it waits until they stop.
 */
final class CanuteProtocol extends StreamProtocol {
    private static final int NOTHING = -1;
    private static final int COLUMNS = 0x00;
    private static final int ROWS = 0x01;
    private static final int SET_ROW = 0x06;
    private static final int RESET_CELLS = 0x07;
    private static final int KEYS = 0x0A;
    private static final int MOTORS = 0x0D;

    private static final int SIX_DOTS = 0x3F;
    private static final Duration LONGEST_ROW = Duration.ofSeconds(5);

    /** The keys are asked for at this interval, and the times below are counted in it. */
    private static final Duration TICK = Duration.ofMillis(100);

    private static final int TICKS_BEFORE_A_BLANK_START = 30;
    private static final int TICKS_AFTER_A_REFUSAL = 50;
    private static final int REFUSALS_OF_A_STUCK_ROW = 2;

    private static final KeyLayout KEY_LAYOUT = KeyLayout.of("Help - - - - - - - - - Square Back Menu Forward");
    private static final int FIRST_ROW_KEY = 1;
    private static final int ROW_KEYS = 9;
    private static final Set<String> RESET_CHORD = Set.of("Square", "Help");

    private final PendingRows rows = new PendingRows();
    private final Map<Integer, Integer> refusals = new HashMap<>();
    private int columns;
    private int awaited = NOTHING;
    private int misses;
    private @Nullable Row rowInFlight;
    private Set<String> held = Set.of();
    private boolean chordGrows;
    private boolean resetWanted;

    private boolean anyRowSent;
    private Motors motors = new Motors(TICKS_BEFORE_A_BLANK_START);

    @Override
    public Optional<Duration> acknowledgementTime() {
        return Optional.of(
                switch (awaited) {
                    case RESET_CELLS -> Duration.ofSeconds(30);
                    case SET_ROW -> Duration.ofSeconds(10);
                    default -> Duration.ofSeconds(2);
                });
    }

    @Override
    public Optional<Duration> timeBetweenSteps() {
        return Optional.of(nextCommand() == KEYS ? TICK : Duration.ZERO);
    }

    @Override
    public Duration timeToFinish() {
        return LONGEST_ROW.multipliedBy(rows.count());
    }

    @Override
    protected void sendGreeting(int attempt) {
        send(COLUMNS, Bytes.of());
    }

    @Override
    protected void sendStep() {
        if (awaited != NOTHING) {
            missed();
        }
        int command = nextCommand();
        Bytes data = Bytes.of();
        switch (command) {
            case SET_ROW -> {
                anyRowSent = true;
                rowInFlight = rows.take();
                data = Bytes.of(rowInFlight.number()).plus(rowInFlight.cells());
                motors = Motors.justStarted();
            }
            case RESET_CELLS -> {
                resetWanted = false;
                rows.startOver();
                motors = Motors.justStarted();
            }
            case MOTORS -> motors.asked();
            default -> motors.tick();
        }
        send(command, data);
    }

    @Override
    protected int measure(Bytes input) {
        return Frames.measure(input);
    }

    @Override
    protected void interpret(Bytes frame) {
        Bytes answer = Frames.payloadOf(frame);
        if (answer.size() != 3) {
            return;
        }
        int command = answer.at(0);
        int value = answer.at(1) | (answer.at(2) << Byte.SIZE);
        if (command == awaited) {
            awaited = NOTHING;
            misses = 0;
            events.add(new Acknowledged(true));
        }
        switch (command) {
            case COLUMNS, ROWS -> measured(command, value);
            case SET_ROW -> rowAnswered(value == 0);
            case KEYS -> keysHeld(events.isIdentified() ? answer.from(1).bits() : new BitSet());
            case MOTORS -> motors.reported((value & 1) != 0);
            default -> {}
        }
    }

    /** The pins stay as they were set, with power or without, so even a whole page is only its changed rows. */
    @Override
    protected List<Bytes> write(Bytes cells) {
        rows.want(Bytes.of(cells.values().map(cell -> cell & SIX_DOTS).toArray()), columns);
        if (!anyRowSent) {
            // The screen is blank while a book is being opened, and clearing rows first would only delay its page.
            motors = new Motors(cells.values().allMatch(cell -> cell == 0) ? TICKS_BEFORE_A_BLANK_START : 0);
        }
        return List.of();
    }

    private int nextCommand() {
        if (!motors.areResting()) {
            return motors.areToBeAsked() ? MOTORS : KEYS;
        }
        if (resetWanted) {
            return RESET_CELLS;
        }
        return rows.count() > 0 ? SET_ROW : KEYS;
    }

    private void send(int command, Bytes data) {
        awaited = command;
        events.send(Frames.around(Bytes.of(command).plus(data)));
    }

    /** One answer may get lost. After more the display may have restarted, which clears its cells. */
    private void missed() {
        if (rowInFlight != null) {
            rows.putBack(rowInFlight);
            rowInFlight = null;
        }
        misses++;
        if (misses > 1) {
            rows.startOver();
            motors = new Motors(1);
        }
    }

    private void measured(int command, int count) {
        if (events.isIdentified()) {
            return;
        }
        if (command == COLUMNS) {
            columns = count;
            send(ROWS, Bytes.of());
        } else {
            awaited = NOTHING;
            events.identify("Canute", new DisplaySize(columns, count, 6));
        }
    }

    private void rowAnswered(boolean taken) {
        Row row = rowInFlight;
        rowInFlight = null;
        if (row == null) {
            return;
        }
        if (taken) {
            refusals.remove(row.number());
            return;
        }
        rows.putBack(row);
        motors = new Motors(TICKS_AFTER_A_REFUSAL);
        if (refusals.merge(row.number(), 1, Integer::sum) == REFUSALS_OF_A_STUCK_ROW) {
            events.add(new RowStuck(row.number()));
        }
    }

    /** A chord is reported only once it is over, or a key that is held for a moment would turn page after page. */
    private void keysHeld(BitSet bits) {
        Set<String> keys = KEY_LAYOUT.namesIn(bits);
        // The key beside a row is the routing key of its first cell.
        var firstCells = new BitSet();
        bits.get(FIRST_ROW_KEY, FIRST_ROW_KEY + ROW_KEYS).stream().forEach(row -> firstCells.set(row * columns));
        keys.addAll(Events.routingKeys(firstCells));
        if (chordGrows && !keys.containsAll(held)) {
            chordGrows = false;
            resetWanted |= held.equals(RESET_CHORD);
            events.chord(held);
        }
        chordGrows |= !held.containsAll(keys);
        held = keys;
    }
}
