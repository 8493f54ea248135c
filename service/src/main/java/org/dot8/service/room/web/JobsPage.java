package org.dot8.service.room.web;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dot8.core.spool.JobState;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.access.Seal;
import org.dot8.service.room.http.Form;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.queue.Job;
import org.dot8.service.room.queue.Queues;

/** A person's jobs with their progress, and the forms that cancel and resume them. */
final class JobsPage {
    private static final Messages MESSAGES = Messages.of(JobsPage.class);
    private static final int FINISHED_SHOWN = 10;
    private static final int RESUMES_REMEMBERED = 100;

    record Listing(List<Row> rows, boolean any, String absence) {}

    /** The {@code news} is read out when it changes; the progress alone is not. */
    record Row(
            long id,
            String title,
            String embosser,
            String state,
            String stateName,
            String news,
            int pages,
            int sent,
            String progress,
            String reason,
            List<String> remarks,
            boolean unfinished,
            boolean interrupted,
            int resumeAt,
            String once) {}

    private final Queues queues;
    private final Map<Person, Deque<String>> resumes = new ConcurrentHashMap<>();

    JobsPage(Queues queues) {
        this.queues = queues;
    }

    static Reply after(String event, long job) {
        return Reply.seeOther("/jobs?" + event + "=" + job);
    }

    Reply show(Visit visit) {
        View view = view(visit);
        for (String event : List.of("accepted", "cancelled", "resumed")) {
            Visit.number(visit.request().query(event).orElse(""))
                    .ifPresent(job -> view.with("notice", MESSAGES.get("job." + event, job)));
        }
        return view.reply();
    }

    Reply change(Visit visit, String job, String action) {
        try {
            Form form = visit.form();
            int id = Visit.number(job).orElseThrow(Pages::notFound);
            if (action.equals("cancel")) {
                if (queues.job(visit.person(), id).report().state() != JobState.CANCELLED) {
                    queues.cancel(visit.person(), id);
                }
                return after("cancelled", id);
            }
            if (action.equals("resume")) {
                resume(visit.person(), id, form);
                return after("resumed", id);
            }
            throw Pages.notFound();
        } catch (IOException e) {
            return view(visit).refusing(e).reply();
        }
    }

    Listing listing(Person person) {
        try {
            var jobs = new ArrayList<>(queues.jobs(person));
            Collections.reverse(jobs);
            var rows = new ArrayList<Row>();
            int finished = 0;
            for (Job job : jobs) {
                if (!job.report().state().isFinished() || ++finished <= FINISHED_SHOWN) {
                    rows.add(row(job));
                }
            }
            return new Listing(rows, !rows.isEmpty(), rows.isEmpty() ? MESSAGES.get("jobs.none") : "");
        } catch (IOException e) {
            return new Listing(List.of(), false, Dot8Exception.describe(e));
        }
    }

    /** The same form may come again after the next jam, and must not then repeat the pages. */
    private void resume(Person person, int id, Form form) throws IOException {
        int page = Visit.number(form.get("page")).orElse(0);
        if (page < 1) {
            throw new Refusal(Refusal.Kind.MALFORMED, MESSAGES.get("resume.malformed"));
        }
        String once = id + " " + form.get("once");
        Deque<String> done = resumes.computeIfAbsent(person, newcomer -> new ArrayDeque<>());
        synchronized (done) {
            if (!done.contains(once)) {
                queues.resume(person, id, page);
                done.addLast(once);
                if (done.size() > RESUMES_REMEMBERED) {
                    done.removeFirst();
                }
            }
        }
    }

    private View view(Visit visit) {
        return visit.view("jobs", MESSAGES.get("jobs-title")).with("queue", listing(visit.person()));
    }

    private static Row row(Job job) {
        JobReport report = job.report();
        String number = MESSAGES.get("job.number", report.id());
        String title = job.label().title().isEmpty() ? number : job.label().title();
        String state = MESSAGES.get("state." + report.state());
        String reason = report.reason().orElse("");
        return new Row(
                report.id(),
                title,
                report.pages() == 0 ? report.embosser() : number + " · " + report.embosser(),
                report.state().toString(),
                state,
                (title + ": " + state + ". " + reason).strip(),
                report.pages(),
                report.pagesSent(),
                report.pages() == 0 ? "" : MESSAGES.get("job.progress", report.pagesSent(), report.pages()),
                reason,
                job.label().remarks(),
                !report.state().isFinished(),
                report.state() == JobState.INTERRUPTED,
                Math.min(report.pages(), report.pagesSent() + 1),
                Seal.randomWord());
    }
}
