package org.dot8.service.room.web;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dot8.messages.Messages;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.access.Gate;
import org.dot8.service.room.access.Seal;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.http.Request;
import org.dot8.service.room.press.Press;
import org.dot8.service.room.press.Uploads;
import org.dot8.service.room.queue.Queues;

/** The room in a browser: which address is which page. */
public final class Pages {
    private static final Messages MESSAGES = Messages.of(Pages.class);
    private static final Map<String, String> ASSETS = Map.of(
            "room.css", "text/css; charset=utf-8",
            "room.js", "text/javascript; charset=utf-8",
            "icon.svg", "image/svg+xml");

    private final Gate gate;
    private final Seal seal = new Seal();
    private final JobsPage jobs;
    private final StartPage start;
    private final DraftPage draft;

    public Pages(Gate gate, Uploads uploads, Press press, Queues queues) {
        this.gate = gate;
        var drafts = new Drafts();
        jobs = new JobsPage(queues);
        start = new StartPage(uploads, press, queues, drafts, jobs);
        draft = new DraftPage(press, queues, drafts);
    }

    public Reply serve(Request request) {
        String path = String.join("/", request.path());
        String assetType = ASSETS.get(path);
        if (assetType != null) {
            return Reply.of(200, assetType, View.resource(path));
        }
        try {
            Person person = gate.admit(request);
            return route(new Visit(request, person, seal.on(person.name())));
        } catch (IOException e) {
            return new View("refusal", MESSAGES.get("refusal-title"))
                    .refusing(e)
                    .reply();
        }
    }

    static Refusal notFound() {
        return new Refusal(Refusal.Kind.NOT_FOUND, MESSAGES.get("page.unknown"));
    }

    private Reply route(Visit visit) throws IOException {
        List<String> path = visit.request().path();
        boolean post = visit.request().isPost();
        String subject = path.size() > 1 ? path.get(1) : "";
        String action = path.stream().skip(2).collect(Collectors.joining("/"));
        return switch (path.isEmpty() ? "" : path.get(0)) {
            case "" -> post ? start.take(visit) : start.show(visit);
            case "drafts" -> draft.serve(visit, subject, action);
            case "jobs" -> post ? jobs.change(visit, subject, action) : jobs.show(visit);
            case "ipp" -> Reply.seeOther("/jobs");
            default -> throw notFound();
        };
    }
}
