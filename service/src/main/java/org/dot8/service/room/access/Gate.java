package org.dot8.service.room.access;

import java.io.IOException;
import java.util.Optional;
import org.dot8.service.room.Person;
import org.dot8.service.room.http.Request;
import org.dot8.service.room.http.Server;

/** Tells who has come, and keeps out whoever does not belong. */
public interface Gate extends Server.Parties {
    /** Returns nobody if a password is needed and none has been offered yet. */
    Optional<Person> identify(Request request) throws IOException;

    default Person admit(Request request) throws IOException {
        return identify(request).orElseThrow(PasswordGate::passwordNeeded);
    }
}
