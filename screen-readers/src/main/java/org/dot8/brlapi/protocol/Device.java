package org.dot8.brlapi.protocol;

import org.dot8.core.display.DisplaySize;

/** The display as clients are told of it. While there is none the names are empty and the size is the last known. */
public record Device(String driver, String model, String address, DisplaySize size) {
    public static Device absent(DisplaySize size) {
        return new Device("", "", "", size);
    }

    boolean isOnline() {
        return !driver.isEmpty();
    }

    String driverName() {
        return isOnline() ? Character.toUpperCase(driver.charAt(0)) + driver.substring(1) : "";
    }
}
