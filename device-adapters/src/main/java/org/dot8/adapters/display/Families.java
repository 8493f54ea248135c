package org.dot8.adapters.display;

import java.util.Optional;
import org.dot8.adapters.display.alva.Alva;
import org.dot8.adapters.display.baum.Baum;
import org.dot8.adapters.display.braillenote.BrailleNote;
import org.dot8.adapters.display.canute.Canute;
import org.dot8.adapters.display.dotpad.DotPad;
import org.dot8.adapters.display.eurobraille.Eurobraille;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.display.focus.Focus;
import org.dot8.adapters.display.handytech.HandyTech;
import org.dot8.adapters.display.hidbraille.HidBraille;
import org.dot8.adapters.display.hims.Hims;
import org.dot8.adapters.display.humanware.HumanWare;
import org.dot8.adapters.display.kgs.Kgs;
import org.dot8.adapters.display.papenmeier.Papenmeier;
import org.dot8.adapters.display.seika.Seika;
import org.jspecify.annotations.Nullable;

/** The families by their drivers' names. A family's classes are loaded only when it is asked for. */
final class Families {
    static final String STANDARD = "hid-braille";

    private Families() {}

    static Optional<StreamFamily> overStream(String driver) {
        return named(driver) instanceof StreamFamily family ? Optional.of(family) : Optional.empty();
    }

    static Optional<HidFamily> overHid(String driver) {
        return named(driver) instanceof HidFamily family ? Optional.of(family) : Optional.empty();
    }

    /** Returns the maker's own driver for a HID device that is certainly one of its displays. */
    static Optional<String> makersDriver(HidInterface hid) {
        return Catalogue.recognise("hid", hid.id())
                .map(Catalogue.Entry::driver)
                .or(() -> HumanWare.isOneByName(hid) ? Optional.of("humanware") : Optional.empty());
    }

    private static @Nullable Object named(String driver) {
        return switch (driver) {
            case STANDARD -> new HidBraille();
            case "alva" -> new Alva();
            case "baum" -> new Baum();
            case "braillenote" -> new BrailleNote();
            case "canute" -> new Canute();
            case "dotpad" -> new DotPad();
            case "eurobraille" -> new Eurobraille();
            case "focus" -> new Focus();
            case "handytech" -> new HandyTech();
            case "hims" -> new Hims();
            case "humanware" -> new HumanWare();
            case "kgs" -> new Kgs();
            case "papenmeier" -> new Papenmeier();
            case "seika" -> new Seika();
            default -> null;
        };
    }
}
