package org.dot8.core.device;

import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** A device could not be opened. The reason tells whether waiting for it makes sense. */
public final class DeviceUnavailableException extends Dot8Exception {
    private static final long serialVersionUID = 1L;
    private static final Messages MESSAGES = Messages.of(DeviceUnavailableException.class);

    public enum Reason {
        ABSENT,
        DENIED,
        TAKEN
    }

    private final Reason reason;

    private DeviceUnavailableException(Reason reason, String sentence) {
        super(sentence);
        this.reason = reason;
    }

    public static DeviceUnavailableException absent(Object device) {
        return new DeviceUnavailableException(Reason.ABSENT, MESSAGES.get("device.absent", device));
    }

    public static DeviceUnavailableException denied(Object device, String remedy) {
        return new DeviceUnavailableException(Reason.DENIED, MESSAGES.get("device.denied", device, remedy));
    }

    public static DeviceUnavailableException taken(Object device) {
        return new DeviceUnavailableException(Reason.TAKEN, MESSAGES.get("device.taken", device));
    }

    public Reason reason() {
        return reason;
    }
}
