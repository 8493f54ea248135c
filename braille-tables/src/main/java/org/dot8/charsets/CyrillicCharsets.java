package org.dot8.charsets;

import java.nio.charset.Charset;
import java.nio.charset.spi.CharsetProvider;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives {@link Charset#forName} the codes of the GOST and ECMA standards. */
public final class CyrillicCharsets extends CharsetProvider {
    @Override
    public Iterator<Charset> charsets() {
        return List.<Charset>of(new SingleByteCharset("koi8-n1")).iterator();
    }

    @Override
    public @Nullable Charset charsetForName(String name) {
        return name.equalsIgnoreCase("koi8-n1") ? new SingleByteCharset("koi8-n1") : null;
    }
}
