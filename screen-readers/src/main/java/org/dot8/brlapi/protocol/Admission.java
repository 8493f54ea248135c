package org.dot8.brlapi.protocol;

import java.security.MessageDigest;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * What a client must do to get in.
 *
 * @param trusted whether it is in already, by who it is
 * @param keys the keys of which it must otherwise know one
 * @param isAway tells whether what let it in has ceased to hold, for now; it may read files
 */
public record Admission(boolean trusted, List<byte[]> keys, BooleanSupplier isAway) {
    public Admission(boolean trusted, List<byte[]> keys) {
        this(trusted, keys, () -> false);
    }

    boolean opensWith(byte[] offered) {
        boolean matched = false;
        for (byte[] key : keys) {
            // Takes a time that depends on its first argument's length alone.
            matched |= MessageDigest.isEqual(offered, key);
        }
        return matched;
    }
}
