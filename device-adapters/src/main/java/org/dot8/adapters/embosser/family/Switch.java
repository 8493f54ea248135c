package org.dot8.adapters.embosser.family;

import org.dot8.core.device.DeviceSpec;
import org.dot8.messages.Dot8Exception;

/** The values of an option that is either on or off. */
public enum Switch {
    ON,
    OFF;

    public static boolean isOn(DeviceSpec spec, String option, Switch otherwise) throws Dot8Exception {
        return spec.choice(option, otherwise) == ON;
    }
}
