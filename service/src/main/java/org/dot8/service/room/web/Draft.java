package org.dot8.service.room.web;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dot8.messages.Messages;
import org.dot8.service.output.OutputFormat;
import org.dot8.service.output.Proof;
import org.dot8.service.room.Deadline;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.access.Seal;
import org.dot8.service.room.press.Choices;
import org.dot8.service.room.press.Press;
import org.dot8.service.room.press.Upload;
import org.dot8.service.room.queue.Job;
import org.dot8.service.room.queue.Printer;
import org.dot8.service.room.queue.Queues;

/** A document between its upload and the paper. Its methods take turns, so it is embossed once at most. */
final class Draft implements Closeable {
    private static final Messages MESSAGES = Messages.of(Draft.class);

    /**
     * The pages as they were last set.
     *
     * @param number tells them from earlier ones, which another window may still show
     */
    record Setting(int number, Choices choices, Proof proof, List<String> remarks) {}

    private final String id = Seal.randomWord();
    private final Upload upload;
    private volatile Setting setting;
    private volatile boolean open = true;
    private volatile OptionalLong job = OptionalLong.empty();

    Draft(Upload upload, Choices choices, Press.Made<Proof> made) {
        this.upload = upload;
        setting = new Setting(1, choices, made.result(), made.remarks());
    }

    static Refusal gone() {
        return new Refusal(Refusal.Kind.NOT_FOUND, MESSAGES.get("draft.gone"));
    }

    String id() {
        return id;
    }

    String name() {
        return upload.name();
    }

    String address() {
        return "/drafts/" + id;
    }

    Setting setting() {
        return setting;
    }

    boolean isOpen() {
        return open;
    }

    OptionalLong job() {
        return job;
    }

    synchronized void setAgain(Press press, Choices choices, Optional<Printer> printer) throws IOException {
        checkOpen();
        Press.Made<Proof> made = set(press, upload, choices, printer);
        Setting old = setting;
        setting = new Setting(old.number + 1, choices, made.result(), made.remarks());
        upload.drop(old.proof);
    }

    /** Sets a document, and refuses now what the embosser would refuse later. */
    static Press.Made<Proof> set(Press press, Upload upload, Choices choices, Optional<Printer> printer)
            throws IOException {
        Press.Made<Proof> made = press.proof(upload, choices);
        try {
            if (printer.isPresent()) {
                printer.get().check(made.result(), choices.copies());
            }
            return made;
        } catch (Refusal e) {
            upload.drop(made.result());
            throw e;
        }
    }

    synchronized Press.Made<Path> file(Press press, Choices choices, OutputFormat format) throws IOException {
        checkOpen();
        return press.file(upload, choices, format);
    }

    /** Embosses the pages that the person has seen, unless that has been done, and returns the job's number. */
    synchronized long emboss(Queues queues, Person person, String seen) throws IOException {
        if (job.isEmpty()) {
            checkOpen();
            Choices choices = setting.choices;
            if (!seen.equals(Integer.toString(setting.number))
                    || choices.embosser().isEmpty()) {
                throw new Refusal(Refusal.Kind.IMPOSSIBLE, MESSAGES.get("draft.changed"));
            }
            var label = new Job.Label(name(), "", setting.remarks);
            try {
                job = OptionalLong.of(queues.submit(
                                person, queues.printer(choices.embosser()), setting.proof, choices.copies(), label)
                        .report()
                        .id());
            } catch (Refusal e) {
                if (e.kind() == Refusal.Kind.UNANSWERED) {
                    close();
                }
                throw e;
            }
            close();
        }
        return job.getAsLong();
    }

    @Override
    public synchronized void close() {
        open = false;
        Deadline.closeQuietly(upload);
    }

    private void checkOpen() throws Refusal {
        if (!open) {
            throw gone();
        }
    }
}
