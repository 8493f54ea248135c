package org.dot8.adapters.display.handytech;

import java.util.List;
import java.util.Optional;

/** A Handy Tech model. The display tells only its number; the rest has to be known. */
record Model(int number, String name, int cells, Style style) {
    enum Style {
        /** Writes start with one byte, and each key or acknowledgement is one byte. */
        PLAIN,
        /** The same, with four status cells before the text. */
        PLAIN_WITH_STATUS,
        /** Everything is in packets. */
        EXTENDED,
        /** Writes are packets, and keys may come in either form. */
        MIXED
    }

    private static final List<Model> ALL = List.of(
            new Model(0x05, "Braille Wave", 40, Style.PLAIN),
            new Model(0x36, "Modular Evolution 64", 64, Style.EXTENDED),
            new Model(0x38, "Modular Evolution 88", 88, Style.EXTENDED),
            new Model(0x3A, "Modular Connect 88", 88, Style.EXTENDED),
            new Model(0x44, "Easy Braille", 40, Style.MIXED),
            new Model(0x54, "Active Braille", 40, Style.EXTENDED),
            new Model(0x55, "Connect Braille", 40, Style.EXTENDED),
            new Model(0x61, "Actilino", 16, Style.EXTENDED),
            new Model(0x64, "Active Star 40", 40, Style.EXTENDED),
            new Model(0x72, "Braillino", 20, Style.PLAIN),
            new Model(0x74, "Braille Star 40", 40, Style.PLAIN),
            new Model(0x78, "Braille Star 80", 80, Style.PLAIN),
            new Model(0x80, "Modular 20", 20, Style.PLAIN_WITH_STATUS),
            new Model(0x88, "Modular 80", 80, Style.PLAIN_WITH_STATUS),
            new Model(0x89, "Modular 40", 40, Style.PLAIN_WITH_STATUS),
            basic(0x81, 16),
            basic(0x82, 20),
            basic(0x83, 32),
            basic(0x84, 40),
            basic(0x86, 64),
            basic(0x87, 80),
            basic(0x8A, 48),
            basic(0x8B, 160),
            basic(0x8C, 84),
            basicPlus(0x92, 20),
            basicPlus(0x93, 32),
            basicPlus(0x94, 40),
            basicPlus(0x96, 64),
            basicPlus(0x97, 80),
            basicPlus(0x9A, 48),
            basicPlus(0x9C, 84),
            new Model(0xA4, "Activator", 40, Style.EXTENDED),
            new Model(0xA6, "Activator Pro 64", 64, Style.EXTENDED),
            new Model(0xA8, "Activator Pro 80", 80, Style.EXTENDED),
            myBraille(0xB2, 24),
            myBraille(0xB4, 40),
            myBraille(0xB6, 64),
            myBraille(0xB8, 80));

    static Optional<Model> numbered(int number) {
        return ALL.stream().filter(model -> model.number == number).findFirst();
    }

    /** These can keep some of their cells for themselves. */
    boolean hasChangingWidth() {
        return name.startsWith("Activator") || name.startsWith("myBraille");
    }

    /** Returns how many space keys it has. */
    int spaceKeys() {
        return switch (name) {
            case "Easy Braille" -> 0;
            case "Braille Wave" -> 1;
            default -> 2;
        };
    }

    private static Model myBraille(int number, int cells) {
        return new Model(number, "myBraille " + cells, cells, Style.EXTENDED);
    }

    private static Model basic(int number, int cells) {
        return new Model(number, "Basic Braille " + cells, cells, Style.EXTENDED);
    }

    private static Model basicPlus(int number, int cells) {
        return new Model(number, "Basic Braille Plus " + cells, cells, Style.EXTENDED);
    }
}
