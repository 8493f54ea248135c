package org.dot8.brlapi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dot8.brlapi.protocol.Admission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Applies the access rules to a visitor. */
public record Doorman(List<AccessRule> rules) {
    private static final Logger LOG = LoggerFactory.getLogger(Doorman.class);
    private static final AccessRule DESKTOP = new AccessRule.Desktop();

    public Admission admit(Door.Visitor visitor) {
        var keys = new ArrayList<byte[]>();
        for (AccessRule rule : rules) {
            try {
                if (rule instanceof AccessRule.KeyFile file) {
                    keys.add(file.read());
                } else if (rule instanceof AccessRule.Anyone || (!rule.equals(DESKTOP) && visitor.isCoveredBy(rule))) {
                    return new Admission(true, List.of());
                }
            } catch (IOException e) {
                LOG.debug("The rule {} lets nobody in: {}", rule, e.toString());
            }
        }
        // Last, because this rule alone lets in only for a time.
        return rules.contains(DESKTOP) && isAtTheMachine(visitor)
                ? new Admission(true, List.of(), () -> !isAtTheMachine(visitor))
                : new Admission(false, keys);
    }

    private static boolean isAtTheMachine(Door.Visitor visitor) {
        try {
            return visitor.isCoveredBy(DESKTOP);
        } catch (IOException e) {
            LOG.debug("Nobody is known to be at the machine: {}", e.toString());
            return false;
        }
    }
}
