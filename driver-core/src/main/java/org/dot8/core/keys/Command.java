package org.dot8.core.keys;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.tables.Cells;

/** What the user asks for with a display's keys, whatever the device. */
public sealed interface Command {
    /** Returns the name that key maps and {@code dot8 watch} use. An enum's constant goes by its own. */
    default String label() {
        return toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Moves the display's window. */
    enum Move implements Command {
        PAN_LEFT,
        PAN_RIGHT,
        LINE_UP,
        LINE_DOWN,
        TOP,
        BOTTOM,
        PREVIOUS_HEADING,
        NEXT_HEADING,
        HOME
    }

    /** Acts on the text console, or on a screen reader that has such a command. */
    enum Review implements Command {
        /** For Orca, its flat review. */
        FREEZE,
        SKIP_BLANK,
        TRACK,
        PASTE,
        PREVIOUS_TERMINAL,
        NEXT_TERMINAL,
        /** The screen reader's own contracted Braille. */
        CONTRACTION_ON,
        CONTRACTION_OFF
    }

    /** These are dot8's own, and no screen reader gets them. */
    enum Switch implements Command {
        /** Between the text of {@code dot8 show} and the screen reader. */
        READER,
        /** Between the 8-dot and the 6-dot code. */
        SWITCH_CODE,
        SIX_DOTS,
        EIGHT_DOTS,
        /** Forgets the modifiers that wait for a key. */
        UNSTICK,
        LEARN
    }

    /** What a {@link Keystroke} presses. */
    sealed interface Key permits Press, Symbol {
        String label();
    }

    /** A key of the computer's keyboard that is no character. Layers get it inside a {@link Keystroke}. */
    enum Press implements Command, Key {
        BACKSPACE,
        ENTER,
        TAB,
        ESCAPE,
        LEFT,
        RIGHT,
        UP,
        DOWN,
        DELETE,
        INSERT,
        HOME_KEY,
        END_KEY,
        PAGE_UP,
        PAGE_DOWN,
        F1,
        F2,
        F3,
        F4,
        F5,
        F6,
        F7,
        F8,
        F9,
        F10,
        F11,
        F12;

        @Override
        public String label() {
            return Command.super.label();
        }
    }

    /** A character, which is never a control character. */
    record Symbol(int codePoint) implements Key {
        @Override
        public String label() {
            return Character.toString(codePoint);
        }
    }

    /** Waits for the next key. Layers get it inside a {@link Keystroke}. */
    enum Modifier implements Command {
        CONTROL,
        ALT,
        ALT_GR,
        SUPER,
        SHIFT,
        /** Makes a letter a capital, and is then dropped. */
        UPPER_CASE;

        static String prefix(Set<Modifier> modifiers) {
            return modifiers.stream().sorted().map(each -> each.label() + "+").collect(Collectors.joining());
        }
    }

    /** What a chord with a routing key is bound to. The key's cell completes the command. */
    enum Aim implements Command {
        FUNCTION_KEY,
        SELECT_START,
        SELECT_END
    }

    /**
     * Types on the computer's keyboard. With Control, Alt or Super a letter is Latin, and with Shift it is a capital
     * already.
     */
    record Keystroke(Key key, Set<Modifier> modifiers) implements Command {
        public Keystroke {
            modifiers = Set.copyOf(modifiers);
        }

        public static Keystroke of(Key key, Modifier... modifiers) {
            return new Keystroke(key, Set.of(modifiers));
        }

        @Override
        public String label() {
            return Modifier.prefix(modifiers) + key.label();
        }
    }

    /** Points at a cell, counted from 0, row after row. */
    record Route(int cell) implements Command {
        @Override
        public String label() {
            return "route-" + cell;
        }
    }

    /** Marks the first cell of a selection, counted as for a {@link Route}. */
    record SelectStart(int cell) implements Command {
        @Override
        public String label() {
            return "select-start-" + cell;
        }
    }

    /** Marks the last cell of a selection, and copies it. */
    record SelectEnd(int cell) implements Command {
        @Override
        public String label() {
            return "select-end-" + cell;
        }
    }

    /** A typed cell. Unless a layer takes it as it is, it is translated and comes again as {@link Keystroke}s. */
    record Dots(int cell) implements Command {
        /** Reads one cell as settings write it: its dots in rising order, or 0. */
        public static Optional<Dots> numbered(String dots) {
            return dots.matches("0|(?=.)1?2?3?4?5?6?7?8?")
                    ? Optional.of(new Dots(Cells.fromDots(dots).get(0)))
                    : Optional.empty();
        }

        @Override
        public String label() {
            return "dots-" + Cells.dotsOf(cell);
        }
    }

    /** Finds a command that a key can be bound to. */
    static Optional<Command> labelled(String label) {
        if (label.startsWith("dots-")) {
            return Dots.numbered(label.substring("dots-".length())).map(Command.class::cast);
        }
        return Optional.ofNullable(Labels.COMMANDS.get(label));
    }

    /** Returns the commands that take no number. */
    static List<Command> named() {
        return Stream.<Command[]>of(
                        Move.values(),
                        Switch.values(),
                        Review.values(),
                        Press.values(),
                        Modifier.values(),
                        Aim.values())
                .flatMap(Stream::of)
                .toList();
    }
}
