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

    public Admission admit(Door.Visitor visitor) {
        var keys = new ArrayList<byte[]>();
        for (AccessRule rule : rules) {
            try {
                if (rule instanceof AccessRule.KeyFile file) {
                    keys.add(file.read());
                } else if (rule instanceof AccessRule.Anyone || visitor.isCoveredBy(rule)) {
                    return new Admission(true, List.of());
                }
            } catch (IOException e) {
                LOG.debug("The rule {} lets nobody in: {}", rule, e.toString());
            }
        }
        return new Admission(false, keys);
    }
}
