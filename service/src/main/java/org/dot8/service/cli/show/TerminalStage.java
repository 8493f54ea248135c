package org.dot8.service.cli.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Optional;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Move;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.reading.Cue;
import org.dot8.reading.Pager;
import org.dot8.service.cli.Terminal;
import org.dot8.tables.BrailleCode;

/** The virtual display without a daemon. Its commands are lines of standard input. */
final class TerminalStage implements Stage {
    private static final Messages MESSAGES = Messages.of(TerminalStage.class);

    private final DisplaySize size;
    private final String codeName;
    private final BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    TerminalStage(DisplaySize size, String codeName) {
        this.codeName = codeName;
        this.size = size;
    }

    /** Stands in for a display that is not there, and says so. */
    static TerminalStage instead(String codeName) {
        Terminal.note(MESSAGES.get("virtual.instead"));
        return new TerminalStage(DisplaySize.COMMON, codeName);
    }

    @Override
    public DisplaySize size() {
        return size;
    }

    @Override
    public String codeName() {
        return codeName;
    }

    @Override
    public boolean leave(Book book, BrailleCode code) throws IOException {
        var pager = new Pager(book, code, size);
        do {
            draw(pager.frame());
        } while (!System.out.checkError() && pager.move(Move.PAN_RIGHT));
        return true;
    }

    @Override
    public void draw(Frame frame) {
        System.out.print(VirtualDisplay.draw(frame));
    }

    @Override
    public Cue nextCue() throws IOException {
        for (String line; (line = commands.readLine()) != null; ) {
            Optional<Command> command = line.isBlank() ? Optional.of(Move.PAN_RIGHT) : Command.labelled(line.strip());
            if (command.orElse(null) instanceof Move move) {
                return new Cue.Moved(move);
            }
            if (command.equals(Optional.of(Command.Press.ESCAPE))) {
                break;
            }
            Terminal.note(instructions());
        }
        return new Cue.Dismissed();
    }

    @Override
    public String instructions() {
        return MESSAGES.get("instructions.terminal");
    }

    @Override
    public void close() {}
}
