package org.dot8.service.room.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.output.OutputFormat;
import org.dot8.service.output.Proof;
import org.dot8.service.room.http.Form;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.press.Choices;
import org.dot8.service.room.press.Press;
import org.dot8.service.room.queue.Queues;

/** The preview of a draft, a page at a time, and what can be done with it. */
record DraftPage(Press press, Queues queues, Drafts drafts) {
    private static final Messages MESSAGES = Messages.of(DraftPage.class);
    private static final Map<String, String> DOWNLOADS =
            Map.of("brf", "application/vnd.cups-brf", "pef", "application/x-pef+xml", "pdf", "application/pdf");

    record Fact(String name, long value) {}

    Reply serve(Visit visit, String id, String action) throws IOException {
        Draft draft = drafts.find(visit.person(), id);
        try {
            return visit.request().isPost() ? change(visit, draft, action) : get(visit, draft, action);
        } catch (IOException e) {
            if (draft.job().isPresent()) {
                return JobsPage.after("accepted", draft.job().getAsLong());
            }
            if (!draft.isOpen()) {
                throw e;
            }
            return view(visit, draft).refusing(e).reply();
        }
    }

    private Reply get(Visit visit, Draft draft, String action) throws IOException {
        if (action.isEmpty()) {
            return view(visit, draft).reply();
        }
        if (!DOWNLOADS.containsKey(action)) {
            throw Pages.notFound();
        }
        Draft.Setting setting = draft.setting();
        OutputFormat format = OutputFormat.valueOf(action.toUpperCase(Locale.ROOT));
        boolean otherCode = setting.proof().format().eightDot() && !format.eightDot();
        Press.Made<Path> made = draft.file(
                press, otherCode ? setting.choices().withTable(Choices.LITERARY) : setting.choices(), format);
        List<String> unseen = made.remarks().stream()
                .filter(remark -> !setting.remarks().contains(remark))
                .toList();
        if (otherCode && !unseen.isEmpty() && visit.request().query("anyway").isEmpty()) {
            Files.delete(made.result());
            return visit.view("remarks", MESSAGES.get("brf-title"))
                    .with("remarks", unseen)
                    .with("address", draft.address())
                    .reply();
        }
        String name = draft.name();
        return Reply.download(
                made.result(),
                DOWNLOADS.get(action),
                name.replaceFirst("(?i)(?<=.)\\.[a-z0-9]{1,8}(\\.zip|\\.gz)?$", "") + "." + action);
    }

    private Reply change(Visit visit, Draft draft, String action) throws IOException {
        Form form = visit.form();
        return switch (action) {
            case "emboss" -> JobsPage.after("accepted", draft.emboss(queues, visit.person(), form.get("seen")));
            case "choices" -> {
                Choices old = draft.setting().choices();
                Choices choices = ChoicesForm.read(form);
                // Only a pasted text has a format, and its encoding is not a matter of choice.
                Choices reading = old.format().isEmpty() ? choices : choices.readAs(old.format(), old.encoding());
                draft.setAgain(press, reading, ChoicesForm.printerOf(reading, queues));
                yield Reply.seeOther(draft.address() + "?changed");
            }
            case "discard" -> {
                drafts.discard(visit.person(), draft);
                yield Reply.seeOther("/?discarded");
            }
            default -> throw Pages.notFound();
        };
    }

    private View view(Visit visit, Draft draft) throws IOException {
        if (!draft.isOpen()) {
            throw Draft.gone();
        }
        Draft.Setting setting = draft.setting();
        Choices choices = setting.choices();
        Proof proof = setting.proof();
        int page = Math.max(
                1,
                Math.min(
                        proof.pages(),
                        Visit.number(visit.request().query("page").orElse("")).orElse(1)));
        long sheets = (long) proof.format().sheets(proof.pages()) * choices.copies();
        String place = MESSAGES.get("page.place", page, proof.pages());
        return visit.view("draft", place + " · " + draft.name())
                .with(
                        "notice",
                        visit.request().query("changed").isPresent()
                                ? MESSAGES.get("draft.set", proof.pages(), sheets)
                                : "")
                .with("name", draft.name())
                .with("address", draft.address())
                .with("seen", setting.number())
                .with(
                        "facts",
                        List.of(
                                new Fact(MESSAGES.get("fact.pages"), proof.pages()),
                                new Fact(MESSAGES.get("copies"), choices.copies()),
                                new Fact(MESSAGES.get("fact.sheets"), sheets)))
                .with("grid", gridOf(proof.format()))
                .with("remarks", setting.remarks())
                .with("anyRemarks", !setting.remarks().isEmpty())
                .with("emboss", choices.embosser().isEmpty() ? "" : MESSAGES.get("emboss.on", choices.embosser()))
                .with("warning", warningFor(choices))
                .with("eightDot", proof.format().eightDot())
                .with("kept", MESSAGES.get("draft.kept", Drafts.KEPT.toMinutes()))
                .with("choices", ChoicesForm.showing(choices, queues))
                .with("place", place)
                .with("turned", visit.request().query("page").isPresent())
                .with("page", page)
                .with("last", proof.pages())
                .with("several", proof.pages() > 1)
                .with("previous", page > 1 ? page - 1 : false)
                .with("next", page < proof.pages() ? page + 1 : false)
                .with("picture", PagePicture.of(proof, proof.page(page)));
    }

    private static String gridOf(PageFormat format) {
        return MESSAGES.get(
                "grid",
                MESSAGES.get(format.eightDot() ? "dots.eight" : "dots.six"),
                format.cells(),
                format.lines(),
                MESSAGES.get(format.duplex() ? "sides.two" : "sides.one"));
    }

    private String warningFor(Choices choices) {
        try {
            return choices.embosser().isEmpty()
                    ? MESSAGES.get("emboss.none")
                    : queues.printer(choices.embosser())
                            .problem()
                            .map(problem -> MESSAGES.get("emboss.waits", problem))
                            .orElse("");
        } catch (IOException e) {
            return Dot8Exception.describe(e);
        }
    }
}
