package org.dot8.brlapi.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dot8.brlapi.protocol.KeyCodes.Code;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;

/** Where the clients meet the display: it gives the owner's picture, and passes keys and news to the clients. */
public final class Hub {
    static final int MAX_CLIENTS = 128;

    final Arbiter<Client> arbiter = new Arbiter<>();
    final Parameters parameters;

    /** The keys of each user's Orca that was made to reconnect: Orca 43 does not ask for them again at once. */
    final Map<String, Tty> left = new HashMap<>();

    private final List<Client> clients = new ArrayList<>();
    private Device device = Device.absent(DisplaySize.COMMON);
    private BrailleTable table;
    private BrailleCode code;
    private CursorStyle cursorStyle = CursorStyle.DEFAULT;
    private Optional<Picture> lastPicture = Optional.empty();

    /** Orca comes back only when it has news. Its line stays until then, or until the user turns to something else. */
    private boolean awaitsOrca;

    public Hub(BrailleTable table) {
        this.table = table;
        this.code = table;
        this.parameters = new Parameters(new ParameterValues(this), clients);
    }

    public void use(CursorStyle newStyle) {
        cursorStyle = newStyle;
        announce(Parameter.CURSOR_DOTS, Parameter.CURSOR_BLINK_PERIOD, Parameter.CURSOR_BLINK_PERCENTAGE);
    }

    /**
     * Has all text translated anew. The hub itself calls only tables; for any other code see {@link #nextDraft}.
     *
     * @param standIn serves while the code fails
     */
    public void use(BrailleCode newCode, BrailleTable standIn) {
        code = newCode;
        table = newCode instanceof BrailleTable own ? own : standIn;
        clients.forEach(client -> client.tty().ifPresent(tty -> tty.stale = true));
        announce(Parameter.COMPUTER_BRAILLE_TABLE, Parameter.LITERARY_BRAILLE_TABLE);
    }

    public void follow(Terminals terminals) {
        arbiter.follow(terminals);
        awaitsOrca = false;
    }

    public void deviceBecame(Device now) {
        Device before = device;
        device = now;
        clients.forEach(client -> client.sizeBecame(now.size()));
        if (before.isOnline() != now.isOnline()) {
            announce(Parameter.DEVICE_ONLINE);
            long news = now.isOnline() ? Code.NOOP.key : Code.OFFLINE.key;
            clients.stream().filter(client -> client.accepts(news)).forEach(client -> client.sendKey(news));
        }
        if (!before.address().equals(now.address()) || !before.model().equals(now.model())) {
            announce(Parameter.DRIVER_NAME, Parameter.DRIVER_CODE, Parameter.DEVICE_MODEL, Parameter.DEVICE_IDENTIFIER);
        }
        if (!before.size().equals(now.size())) {
            announce(Parameter.DISPLAY_SIZE);
            List.copyOf(clients).forEach(client -> client.reconnectIfOrcaOn(now.size()));
            awaitsOrca = owner().filter(left::containsValue).isPresent();
        }
    }

    /** Returns what is to be shown, if any client has output. What was shown stays until its translation comes. */
    public Optional<Picture> picture() {
        Optional<Tty> owner = owner();
        if (owner.isEmpty() && awaitsOrca) {
            return lastPicture;
        }
        lastPicture = owner.flatMap(tty -> rendering(tty)
                .map(rendering -> pictureOf(rendering, tty.window))
                .or(() -> lastPicture));
        return lastPicture;
    }

    /** Returns the owner's newest text, if it awaits a code that is no table. */
    public Optional<Draft> nextDraft() {
        if (code instanceof BrailleTable) {
            return Optional.empty();
        }
        return owner().filter(tty -> tty.stale).map(tty -> {
            tty.stale = false;
            return new Draft(tty, code, table);
        });
    }

    /** Gives a key to the foremost client that accepts it. Returns false if none does. */
    public boolean press(Command command) {
        awaitsOrca = false;
        if (owner().filter(tty -> tty.window.pan(command)).isPresent()) {
            return true;
        }
        if (command instanceof Command.Move move) {
            return offer(client ->
                    KeyCodes.of(move).stream().filter(client::accepts).limit(1).toList());
        }
        if (command instanceof Command.Keystroke keystroke) {
            return offer(client -> KeyCodes.of(keystroke, client::accepts));
        }
        if (command instanceof Command.Review review) {
            return offer(KeyCodes.of(review));
        }
        if (command instanceof Command.Route route) {
            return point(Code.ROUTE, route.cell());
        }
        if (command instanceof Command.SelectStart start) {
            return point(Code.CLIP_NEW, start.cell());
        }
        if (command instanceof Command.SelectEnd end) {
            return point(Code.COPY_LINE, end.cell());
        }
        if (command instanceof Command.Dots dots) {
            long key = Code.PASSDOTS.key + dots.cell();
            return offer(client -> client.retainsDots && client.accepts(key) ? List.of(key) : List.of());
        }
        return false;
    }

    public CursorStyle cursorStyle() {
        return cursorStyle;
    }

    public int clientCount() {
        return clients.size();
    }

    Device device() {
        return device;
    }

    BrailleTable table() {
        return table;
    }

    BrailleCode code() {
        return code;
    }

    /** Returns a client's newest cells; with a code that is no table, none until the first draft is back. */
    Optional<Rendering> rendering(Tty tty) {
        if (code instanceof BrailleTable && (tty.stale || tty.drafted)) {
            tty.stale = false;
            tty.drafted = false;
            tty.rendering = new Rendering(tty.canvas, table, table);
        }
        return Optional.ofNullable(tty.rendering);
    }

    void restyle(CursorStyle newStyle) {
        cursorStyle = newStyle;
    }

    Client join(Peer peer) throws Refusal {
        Refusal.unless(clients.size() < MAX_CLIENTS, Fault.CONNECTION_REFUSED);
        var client = new Client(this, peer);
        client.sizeBecame(device.size());
        clients.add(client);
        awaitsOrca = false;
        return client;
    }

    void leave(Client client) {
        client.leaveTtyMode();
        clients.remove(client);
        parameters.left(client);
    }

    private Optional<Tty> owner() {
        return arbiter.first(Client::wantsDisplay).flatMap(Client::tty);
    }

    private Picture pictureOf(Rendering rendering, Window window) {
        window.follow(rendering.frame(), rendering.cursor(), device.size());
        return new Picture(window.cut(rendering.withCursor(cursorStyle.dots())), window.cut(rendering.frame()));
    }

    /** Counts the cell as the owner does: by its text's positions, on a display that may differ from the real one. */
    private boolean point(Code command, int cell) {
        Tty owner = owner().orElse(null);
        Rendering shown = owner == null ? null : rendering(owner).orElse(null);
        int position = cell;
        if (owner != null && shown != null) {
            int row = cell / device.size().columns();
            int column = cell % device.size().columns() + owner.window.start();
            position = command == Code.COPY_LINE ? shown.lastPositionAt(row, column) : shown.positionAt(row, column);
        }
        return position >= 0 && offer(command.key + position);
    }

    private boolean offer(long key) {
        return offer(client -> client.accepts(key) ? List.of(key) : List.of());
    }

    /** Sends its keys to the foremost client that has any. */
    private boolean offer(Function<Client, List<Long>> keysFor) {
        Client taker = arbiter.first(client -> !keysFor.apply(client).isEmpty()).orElse(null);
        if (taker == null) {
            return false;
        }
        for (long key : keysFor.apply(taker)) {
            taker.sendKey(key);
        }
        return true;
    }

    private void announce(Parameter... changed) {
        for (Parameter parameter : changed) {
            parameters.announce(parameter, null);
        }
    }
}
