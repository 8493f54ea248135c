package org.dot8.service.room.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dot8.messages.Messages;
import org.dot8.service.room.Deadline;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Form;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.press.Choices;
import org.dot8.service.room.press.Press;
import org.dot8.service.room.press.Upload;
import org.dot8.service.room.press.Uploads;
import org.dot8.service.room.queue.Queues;

/** The first page, which takes a file or a pasted text and makes a draft of it. */
record StartPage(Uploads uploads, Press press, Queues queues, Drafts drafts, JobsPage jobs) {
    private static final Messages MESSAGES = Messages.of(StartPage.class);
    private static final int LONGEST_TEXT_GIVEN_BACK = 256 * 1024;

    record Link(String address, String name) {}

    /** What has arrived of a form. It is deleted unless a draft takes it. */
    private static final class Arrival implements Closeable {
        private final List<Upload> documents = new ArrayList<>();
        private String text = "";
        private boolean textTooLong;

        @Override
        public void close() {
            documents.forEach(Deadline::closeQuietly);
        }
    }

    Reply show(Visit visit) {
        return view(visit, Choices.NONE, "")
                .with("notice", visit.request().query("discarded").isPresent() ? MESSAGES.get("draft.discarded") : "")
                .reply();
    }

    Reply take(Visit visit) {
        Choices choices = Choices.NONE;
        var arrival = new Arrival();
        try (arrival) {
            Uploads.checkRequest(visit.request().length());
            Form form = Form.read(
                    visit.request(),
                    Map.of(
                            "file", (name, content) -> takeFile(visit, name, content, arrival),
                            "text", (name, content) -> takeText(visit, content, arrival)));
            choices = ChoicesForm.read(form);
            visit.checkToken(form);
            if (arrival.documents.size() != 1) {
                throw new Refusal(
                        Refusal.Kind.MALFORMED,
                        MESSAGES.get(arrival.documents.isEmpty() ? "document.none" : "document.two"));
            }
            Choices reading = arrival.text.isBlank() ? choices : choices.readAs(formatOf(arrival.text), "utf-8");
            Upload upload = arrival.documents.get(0);
            var draft = new Draft(
                    upload, reading, Draft.set(press, upload, reading, ChoicesForm.printerOf(reading, queues)));
            arrival.documents.clear();
            drafts.add(visit.person(), draft);
            return Reply.seeOther(draft.address());
        } catch (IOException e) {
            return view(visit, choices, arrival.textTooLong ? "" : arrival.text)
                    .refusing(e)
                    .reply();
        }
    }

    private void takeFile(Visit visit, String name, InputStream content, Arrival arrival) throws IOException {
        if (!name.isEmpty()) {
            // Browsers write a quotation mark so.
            arrival.documents.add(
                    uploads.receive(visit.person(), name.replace("%22", "\""), Uploads.endingOf(name), content));
        }
    }

    private void takeText(Visit visit, InputStream content, Arrival arrival) throws IOException {
        byte[] start = content.readNBytes(LONGEST_TEXT_GIVEN_BACK);
        arrival.text = new String(start, UTF_8);
        arrival.textTooLong = start.length == LONGEST_TEXT_GIVEN_BACK;
        if (arrival.textTooLong || !arrival.text.isBlank()) {
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), content);
            arrival.documents.add(uploads.receive(visit.person(), MESSAGES.get("document.pasted"), ".txt", whole));
        }
    }

    /** What is pasted is what the person sees, though it may look like markup. */
    private static String formatOf(String pasted) {
        return pasted.chars().allMatch(c -> c >> 8 == 0x28 || c == '\uFFFD' || Character.isWhitespace(c))
                ? "unicode"
                : "text";
    }

    private View view(Visit visit, Choices choices, String text) {
        List<Link> open = drafts.open(visit.person()).stream()
                .map(draft -> new Link(draft.address(), draft.name()))
                .toList();
        return visit.view("start", MESSAGES.get("start-title"))
                .with("choices", ChoicesForm.showing(choices, queues))
                .with("text", text)
                .with("formats", MESSAGES.get("formats", Uploads.LARGEST_MIB))
                .with("drafts", open)
                .with("anyDrafts", !open.isEmpty())
                .with("queue", jobs.listing(visit.person()));
    }
}
