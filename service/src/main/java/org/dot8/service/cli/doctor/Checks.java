package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.util.List;

/** The faults that one operating system has, and their remedies there. */
interface Checks {
    List<Finding> examine(Patient patient) throws IOException;
}
