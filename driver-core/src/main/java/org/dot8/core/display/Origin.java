package org.dot8.core.display;

/** Where a key came from. Only a device's keys may be typed into the system, since a program can press the others. */
public enum Origin {
    DEVICE,
    SOFTWARE
}
