package org.dot8.brlapi.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.dot8.brlapi.protocol.KeyCodes.Code;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.tables.BrailleTable;

/** Where the clients meet the display: it gives the owner's picture, and passes keys and news to the clients. */
public final class Hub {
    public static final int MAX_CLIENTS = 128;

    final Arbiter<Client> arbiter = new Arbiter<>();
    final Parameters parameters;

    private final List<Client> clients = new ArrayList<>();
    private Device device = Device.absent(DisplaySize.COMMON);
    private BrailleTable table;
    private CursorStyle cursorStyle = CursorStyle.DEFAULT;

    public Hub(BrailleTable table) {
        this.table = table;
        this.parameters = new Parameters(new ParameterValues(this), clients);
    }

    public void use(BrailleTable newTable, CursorStyle newStyle) {
        table = newTable;
        cursorStyle = newStyle;
        announce(
                Parameter.COMPUTER_BRAILLE_TABLE,
                Parameter.CURSOR_DOTS,
                Parameter.CURSOR_BLINK_PERIOD,
                Parameter.CURSOR_BLINK_PERCENTAGE);
    }

    public void follow(Terminals terminals) {
        arbiter.follow(terminals);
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
        }
    }

    /** Returns what is to be shown, if any client has output. */
    public Optional<Picture> picture() {
        return owner().map(tty -> {
            Frame plain = tty.canvas.draw(table);
            Frame marked = tty.canvas.withCursor(plain, cursorStyle.dots());
            tty.window.follow(plain, tty.canvas.cursor(), device.size());
            return new Picture(tty.window.cut(marked), tty.window.cut(plain));
        });
    }

    /** Gives a key to the foremost client that accepts it. Returns false if none does. */
    public boolean press(Command command) {
        if (owner().filter(tty -> tty.window.pan(command)).isPresent()) {
            return true;
        }
        if (command instanceof Command.Move move) {
            return offer(KeyCodes.of(move), client -> true);
        }
        if (command instanceof Command.Press press) {
            return offer(List.of(KeyCodes.keysym(press)), client -> true);
        }
        if (command instanceof Command.Route route) {
            return route(route.cell());
        }
        return command instanceof Command.Dots dots && type(dots.cell());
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

    void restyle(CursorStyle newStyle) {
        cursorStyle = newStyle;
    }

    Client join(Peer peer) throws Refusal {
        Refusal.unless(clients.size() < MAX_CLIENTS, Fault.CONNECTION_REFUSED);
        var client = new Client(this, peer);
        client.sizeBecame(device.size());
        clients.add(client);
        return client;
    }

    void leave(Client client) {
        client.leaveTtyMode();
        clients.remove(client);
    }

    private Optional<Tty> owner() {
        return arbiter.first(Client::wantsDisplay).flatMap(Client::tty);
    }

    /** Counts the cell as the owner does, whose display may differ from the real one. */
    private boolean route(int cell) {
        Optional<Tty> owner = owner();
        DisplaySize believed = owner.map(tty -> tty.canvas.size()).orElse(device.size());
        int row = cell / device.size().columns();
        int column = cell % device.size().columns()
                + owner.map(tty -> tty.window.start()).orElse(0);
        boolean underAnotherRow = column >= believed.columns() && believed.rows() > 1;
        return !underAnotherRow
                && offer(List.of(Code.ROUTE.key + (long) row * believed.columns() + column), client -> true);
    }

    private boolean type(int cell) {
        if (offer(List.of(Code.PASSDOTS.key + cell), client -> client.retainsDots)) {
            return true;
        }
        OptionalInt character = table.characterOf(cell);
        return character.isPresent() && offer(KeyCodes.keysym(character.getAsInt()), client -> true);
    }

    /** Sends the first of some codes that mean the same, of those that the client accepts. */
    private boolean offer(List<Long> codes, Predicate<Client> eligible) {
        Optional<Client> taker = arbiter.first(client -> eligible.test(client) && acceptedBy(client, codes) != 0);
        taker.ifPresent(client -> client.sendKey(acceptedBy(client, codes)));
        return taker.isPresent();
    }

    private static long acceptedBy(Client client, List<Long> codes) {
        for (long code : codes) {
            if (client.accepts(code)) {
                return code;
            }
        }
        return 0;
    }

    private void announce(Parameter... changed) {
        for (Parameter parameter : changed) {
            parameters.announce(parameter, null);
        }
    }
}
