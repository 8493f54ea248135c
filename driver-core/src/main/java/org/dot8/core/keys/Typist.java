package org.dot8.core.keys;

import java.time.Duration;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.dot8.core.keys.Command.Keystroke;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Press;
import org.dot8.core.keys.Command.Symbol;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;

/** Turns one keyboard's cells, keys and modifiers into keystrokes. It is for one thread at a time. */
public final class Typist {
    private static final Duration MODIFIERS_LAPSE = Duration.ofSeconds(5);
    private static final int SIX_DOTS = 0x3F;
    private static final int CAPITAL = 0x40;
    private static final int LATIN = 0x80;

    private final Consumer<Keystroke> output;
    private final Word word = new Word(this::type);
    private final Set<Modifier> sticky = EnumSet.noneOf(Modifier.class);
    private final Set<Modifier> locked = EnumSet.noneOf(Modifier.class);
    private long lastKey;

    public Typist(Consumer<Keystroke> output) {
        this.output = output;
    }

    /** Comes before each key, with the time in nanoseconds and the modifiers that are held down with it. */
    public void begin(long now, Set<Modifier> held) {
        if (now - lastKey > MODIFIERS_LAPSE.toNanos()) {
            unstick();
        }
        lastKey = now;
        if (!held.isEmpty()) {
            endWord();
            sticky.addAll(held);
        }
    }

    /** One press holds a modifier for the next key, a second locks it, and a third frees it. */
    public void stick(Modifier modifier) {
        endWord();
        if (locked.remove(modifier)) {
            sticky.remove(modifier);
        } else if (!sticky.add(modifier)) {
            locked.add(modifier);
        }
    }

    public void unstick() {
        sticky.clear();
        locked.clear();
    }

    public boolean hasModifiers() {
        return !sticky.isEmpty();
    }

    public void press(Press key) {
        if (key == Press.BACKSPACE && sticky.isEmpty()) {
            word.erase();
        } else {
            endWord();
            send(key);
        }
    }

    /** Types a cell in a code. Amid six dots, one with dot 7 or 8 is read by the table. */
    public void type(int cell, BrailleCode code, BrailleTable table) {
        if (sticky.contains(Modifier.CONTROL) || sticky.contains(Modifier.ALT) || sticky.contains(Modifier.SUPER)) {
            endWord();
            shortcutOf(cell, code, table).ifPresent(this::type);
        } else if (cell == 0) {
            endWord();
            type(' ');
        } else {
            word.add(cell, cell > SIX_DOTS && !code.eightDot() ? table : code, table);
        }
    }

    /** Types what has been waiting for the next cell, since none will come. */
    public void endWord() {
        Set<Modifier> forTheNextKey = Set.copyOf(sticky);
        sticky.clear();
        word.end();
        sticky.addAll(forTheNextKey);
    }

    /** Programs know their shortcuts by Latin letters, so a letter of any alphabet is the Latin one of its dots. */
    private static OptionalInt shortcutOf(int cell, BrailleCode code, BrailleTable table) {
        OptionalInt own = table.characterOf(cell);
        OptionalInt latin = BrailleTable.standard().characterOf((cell & (SIX_DOTS | CAPITAL)) | LATIN);
        boolean isSign = own.orElse(0) >= ' ' && own.orElse(0) <= '~' && (code.eightDot() || cell > SIX_DOTS);
        return !isSign && latin.orElse(0) <= 'z' && Character.isLetter(latin.orElse(0)) ? latin : own;
    }

    private void type(int character) {
        switch (character) {
            case '\b' -> send(Press.BACKSPACE);
            case '\t' -> send(Press.TAB);
            case '\n', '\r' -> send(Press.ENTER);
            case 0x1B -> send(Press.ESCAPE);
            default -> {
                boolean capital = sticky.contains(Modifier.SHIFT) || sticky.contains(Modifier.UPPER_CASE);
                if (!Character.isISOControl(character)) {
                    send(new Symbol(capital ? Character.toUpperCase(character) : character));
                }
            }
        }
    }

    private void send(Command.Key key) {
        Set<Modifier> modifiers = EnumSet.copyOf(sticky);
        modifiers.remove(Modifier.UPPER_CASE);
        sticky.retainAll(locked);
        output.accept(new Keystroke(key, modifiers));
    }
}
