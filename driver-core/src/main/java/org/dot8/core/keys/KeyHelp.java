package org.dot8.core.keys;

import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;

/** Says what a key does. */
public final class KeyHelp {
    private static final Messages MESSAGES = Messages.of(KeyHelp.class);

    private KeyHelp() {}

    /** Returns the keys, their command as key maps name it, and its meaning where the name leaves any doubt. */
    public static String describe(KeyPress press, BrailleCode code) {
        Optional<String> meaning = press.command().isEmpty()
                ? Optional.of(MESSAGES.get("help.none"))
                : meaning(press.command().get(), code);
        return KeyNames.spell(press.keys()) + ": " + press.commandLabel()
                + meaning.map(text -> ", " + text).orElse("");
    }

    private static Optional<String> meaning(Command command, BrailleCode code) {
        if (command instanceof Command.Dots dots) {
            String typed = code.translateBack(Cells.of(new byte[] {(byte) dots.cell()}));
            return Optional.of(typed).filter(text -> !text.isBlank()).map(Messages::printable);
        }
        String key = "help." + command.label().replaceFirst("-\\d+$", "");
        return MESSAGES.bundle().containsKey(key) ? Optional.of(MESSAGES.get(key)) : Optional.empty();
    }
}
