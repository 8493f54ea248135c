package org.dot8.service.room;

/** Somebody who has been let in: a user of this computer, or the holder of a password. */
public record Person(String name) {}
