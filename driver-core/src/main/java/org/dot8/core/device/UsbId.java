package org.dot8.core.device;

import java.util.HexFormat;

/** The vendor and product numbers of a USB or Bluetooth device, written {@code 1c71:c111}. */
public record UsbId(int vendor, int product) {
    /** A pattern for an ID as it is written. */
    public static final String FORM = "\\p{XDigit}{4}:\\p{XDigit}{4}";

    public static UsbId parse(String text) {
        if (text.length() != 9 || text.charAt(4) != ':') {
            throw new IllegalArgumentException("Not VENDOR:PRODUCT: " + text);
        }
        return new UsbId(HexFormat.fromHexDigits(text, 0, 4), HexFormat.fromHexDigits(text, 5, 9));
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits((short) vendor) + ":" + HexFormat.of().toHexDigits((short) product);
    }
}
