package org.dot8.charsets;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.spi.CharsetProvider;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@link Charset#forName} these codes: {@code koi8-n1}, {@code koi8-n2}, {@code koi8-v1}, {@code koi7-n0},
 * {@code koi7-n1}, {@code koi7}, {@code irv}, {@code ecma-113}, {@code dkoi-k1}, {@code dkoi-k2}, {@code iso-2022},
 * {@code iso-5427}, {@code iso-10754} and {@code ecma-44}.
 */
public final class CyrillicCharsets extends CharsetProvider {
    private static final List<Charset> CODES = List.of(
            new Code("koi8-n1"),
            new Code("koi8-n2"),
            new Code("koi8-v1", "iso-ir-153"),
            new Code("koi7-n0", "iso-ir-2"),
            new Code("koi7-n1", "iso-ir-37"),
            new Code("koi7"),
            new Code("irv", "t.50"),
            new Code("ecma-113", "iso-ir-111", "koi8-e"),
            new Code("dkoi-k1"),
            new Code("dkoi-k2"),
            new Code("iso-2022", "ecma-35"),
            new Code("iso-5427"),
            new Code("iso-10754"),
            new Code("ecma-44"));

    /** Makes the provider; the JDK does so by itself. */
    public CyrillicCharsets() {}

    @Override
    public Iterator<Charset> charsets() {
        return CODES.iterator();
    }

    @Override
    public @Nullable Charset charsetForName(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        for (Charset code : CODES) {
            if (code.name().equals(wanted) || code.aliases().contains(wanted)) {
                return code;
            }
        }
        return null;
    }

    /** Loads nothing until it is used. A code that needs no more than its chart has one of the same name. */
    private static final class Code extends Charset {
        Code(String name, String... aliases) {
            super(name, aliases);
        }

        @Override
        public boolean contains(Charset other) {
            return equals(other);
        }

        @Override
        public CharsetDecoder newDecoder() {
            return switch (name()) {
                case "koi7" -> new Iso2022Decoder(this, GraphicSet.KOI7_N0, GraphicSet.KOI7_N1, 7);
                case "iso-2022" -> new Iso2022Decoder(this, GraphicSet.ASCII, GraphicSet.EMPTY, 8);
                case "irv" -> new Overstrike.Decoder(this);
                case "dkoi-k2" -> new LookAlikes.Decoder(this);
                case "iso-10754" -> new LeadingMarks.Decoder(this);
                case "ecma-44" -> new CardDeck.Decoder(this);
                default -> new SingleByte.Decoder(this);
            };
        }

        @Override
        public CharsetEncoder newEncoder() {
            return switch (name()) {
                case "koi7" -> new Koi7Encoder(this);
                case "iso-2022" -> new Iso2022Encoder(this);
                case "irv" -> new Overstrike.Encoder(this);
                case "dkoi-k2" -> new LookAlikes.Encoder(this);
                case "iso-10754" -> new LeadingMarks.Encoder(this);
                case "ecma-44" -> new CardDeck.Encoder(this);
                default -> new SingleByte.Encoder(this);
            };
        }
    }
}
