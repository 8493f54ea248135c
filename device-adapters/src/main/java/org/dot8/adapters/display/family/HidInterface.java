package org.dot8.adapters.display.family;

import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.core.device.UsbId;

/** What can be known of a HID interface without opening it. The name may be empty. */
public record HidInterface(String name, UsbId id, ReportDescriptor descriptor) {
    public static final int BRAILLE_PAGE = 0x41;

    private static final int DESKTOP_PAGE = 0x01;
    private static final int CONSUMER_PAGE = 0x0C;
    private static final int MORE_THAN_LAMPS = 8;

    public String nameOr(String otherwise) {
        return name.isBlank() ? otherwise : name;
    }

    public boolean isStandard() {
        return descriptor.hasApplicationOnPage(BRAILLE_PAGE);
    }

    /** Tells whether it is neither a standard display nor a mere keyboard or mouse. */
    public boolean isProprietary() {
        boolean unusualPage = descriptor.applications().stream()
                .anyMatch(usage -> usage >>> 16 != DESKTOP_PAGE && usage >>> 16 != CONSUMER_PAGE);
        boolean takesData = descriptor.fields().stream()
                .anyMatch(field -> field.kind() == Kind.OUTPUT && outputLength(field.report()) >= MORE_THAN_LAMPS);
        return !isStandard() && (unusualPage || takesData);
    }

    /** Returns the length of an output report without its ID; 0 if there is no such report. */
    public int outputLength(int report) {
        return descriptor.length(Kind.OUTPUT, report);
    }
}
