package org.dot8.service.room.web;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dot8.service.room.Deadline;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;

/** Each person's drafts. One that is left alone is deleted after a while, and the oldest when there are too many. */
final class Drafts {
    static final Duration KEPT = Duration.ofMinutes(30);

    private static final int MOST_FOR_A_PERSON = 50;

    /** The last used comes last. */
    private final Map<Person, LinkedHashMap<Draft, Deadline>> drafts = new HashMap<>();

    void add(Person person, Draft draft) {
        Draft surplus;
        synchronized (this) {
            keep(person, draft);
            Set<Draft> own = of(person).keySet();
            if (own.size() <= MOST_FOR_A_PERSON) {
                return;
            }
            surplus = own.stream()
                    .filter(old -> !old.isOpen())
                    .findFirst()
                    .orElse(own.iterator().next());
        }
        discard(person, surplus);
    }

    /** One that has been embossed is found too, so that a form sent again leads to its job. */
    synchronized Draft find(Person person, String id) throws Refusal {
        Draft draft = of(person).keySet().stream()
                .filter(own -> own.id().equals(id))
                .findFirst()
                .orElseThrow(Draft::gone);
        keep(person, draft);
        return draft;
    }

    synchronized List<Draft> open(Person person) {
        return of(person).keySet().stream().filter(Draft::isOpen).toList();
    }

    void discard(Person person, Draft draft) {
        forget(person, draft);
        draft.close();
    }

    private void keep(Person person, Draft draft) {
        forget(person, draft);
        of(person).put(draft, new Deadline(KEPT, () -> discard(person, draft)));
    }

    private synchronized void forget(Person person, Draft draft) {
        Deadline deadline = of(person).remove(draft);
        if (deadline != null) {
            deadline.close();
        }
    }

    private Map<Draft, Deadline> of(Person person) {
        return drafts.computeIfAbsent(person, newcomer -> new LinkedHashMap<>());
    }
}
