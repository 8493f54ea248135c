package org.dot8.brlapi.protocol;

import java.util.Set;

/**
 * The kernel's virtual terminals.
 *
 * @param active the one in front, or 0 if none is known
 * @param allocated those that exist
 */
public record Terminals(int active, Set<Integer> allocated) {
    public static final Terminals NONE = new Terminals(0, Set.of());
}
