package org.dot8.service.daemon.brlapi;

import java.util.List;

/** What the command line says of screen readers. */
public record BrlApiFlags(List<String> addresses, List<String> rules) {}
