package org.dot8.core.embosser;

/** The part of a job that is on its way. If the job breaks off, it tells what the device is left waiting for. */
public enum Stage {
    /** Nothing: the device is between jobs. */
    IDLE,
    /** The settings before the first page. */
    HEADER,
    /** The front of a sheet that has a back. */
    FRONT,
    /** The last side of a sheet, which may be its only one. */
    BACK,
    /** The end mark. */
    END
}
