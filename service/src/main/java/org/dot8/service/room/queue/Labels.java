package org.dot8.service.room.queue;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dot8.core.spool.JobState;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.room.Person;

/** Remembers each person's latest labels, and the jobs that were refused before they reached the daemon. */
final class Labels {
    /** Beyond any number that the daemon will give, and within the 31 bits of IPP. */
    private static final long FIRST_REFUSED = 1_000_000_000;

    private static final int KEPT_FOR_A_PERSON = 300;
    private static final int MOST_REMARK_CHARACTERS = 2000;

    private final Map<Person, Deque<Job>> jobs = new HashMap<>();
    /** Counted from the clock, so that a client that outlives the room finds no other job under its number. */
    private long lastRefused = FIRST_REFUSED + Instant.now().getEpochSecond() % FIRST_REFUSED;

    synchronized Job add(Person person, JobReport report, Job.Label label) {
        var job = new Job(report, shortened(label));
        Deque<Job> own = of(person);
        own.addLast(job);
        if (own.size() > KEPT_FOR_A_PERSON) {
            own.removeFirst();
        }
        return job;
    }

    synchronized Job addRefused(Person person, String embosser, Job.Label label, String reason) {
        String now = Instant.now().toString();
        return add(
                person,
                new JobReport(
                        ++lastRefused, embosser, person.name(), now, JobState.FAILED, 0, 0, false, Optional.of(reason)),
                label);
    }

    synchronized List<Job> refused(Person person) {
        return of(person).stream()
                .filter(job -> job.report().id() > FIRST_REFUSED)
                .toList();
    }

    synchronized Optional<Job> latest(Person person) {
        return Optional.ofNullable(of(person).peekLast());
    }

    /** A daemon with a new spool counts from 1 again, so the time must agree too. */
    synchronized Job labelled(Person person, JobReport report) {
        Job.Label label = of(person).stream()
                .filter(job -> job.report().id() == report.id()
                        && job.report().accepted().equals(report.accepted()))
                .map(Job::label)
                .findFirst()
                .orElse(Job.Label.NONE);
        return new Job(report, label);
    }

    private Deque<Job> of(Person person) {
        return jobs.computeIfAbsent(person, newcomer -> new ArrayDeque<>());
    }

    private static Job.Label shortened(Job.Label label) {
        var remarks = new ArrayList<String>();
        int room = MOST_REMARK_CHARACTERS;
        for (String remark : label.remarks()) {
            room -= remark.length();
            if (room < 0) {
                remarks.add("…");
                break;
            }
            remarks.add(remark);
        }
        return new Job.Label(label.title(), label.claim(), remarks);
    }
}
