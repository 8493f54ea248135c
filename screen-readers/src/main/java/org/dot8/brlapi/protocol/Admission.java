package org.dot8.brlapi.protocol;

import java.security.MessageDigest;
import java.util.List;

/**
 * What a client must do to get in.
 *
 * @param trusted whether it is in already, by who it is
 * @param keys the keys of which it must otherwise know one
 */
public record Admission(boolean trusted, List<byte[]> keys) {
    boolean opensWith(byte[] offered) {
        boolean matched = false;
        for (byte[] key : keys) {
            // Takes a time that depends on its first argument's length alone.
            matched |= MessageDigest.isEqual(offered, key);
        }
        return matched;
    }
}
