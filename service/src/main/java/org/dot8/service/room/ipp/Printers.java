package org.dot8.service.room.ipp;

import com.hp.jipp.encoding.AttributeGroup;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dot8.core.spool.JobState;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.output.Proof;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.access.Entrance;
import org.dot8.service.room.access.Gate;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.http.Request;
import org.dot8.service.room.press.Press;
import org.dot8.service.room.press.Upload;
import org.dot8.service.room.press.Uploads;
import org.dot8.service.room.queue.Job;
import org.dot8.service.room.queue.Printer;
import org.dot8.service.room.queue.Queues;

/** Each of the daemon's embossers as an IPP printer. A job's number is the daemon's own. */
public final class Printers {
    private static final Messages MESSAGES = Messages.of(Printers.class);
    private static final List<String> PATH = List.of("ipp", "print");
    private static final List<String> ALL = List.of("all");
    private static final Duration NEWS = Duration.ofSeconds(15);

    private final Gate gate;
    private final Uploads uploads;
    private final Press press;
    private final Queues queues;

    public Printers(Gate gate, Uploads uploads, Press press, Queues queues) {
        this.gate = gate;
        this.uploads = uploads;
        this.press = press;
        this.queues = queues;
    }

    public Reply serve(Request http) {
        try {
            IppRequest request = IppRequest.read(http);
            Entrance.speak(request.text(Types.attributesNaturalLanguage).orElse(""));
            Reply reply = answer(request);
            // CUPS loses an answer that comes while it is still sending, even the one that asks for a password.
            http.discardBody(Uploads.LARGEST_MIB << 20);
            return reply;
        } catch (IOException e) {
            return Reply.refusing(Refusal.of(e));
        }
    }

    private Reply answer(IppRequest request) {
        try {
            // A client reads a printer's description before it has anyone to ask for a password.
            if (request.is(Operation.getPrinterAttributes)) {
                Optional<Person> visitor = gate.identify(request.http());
                return describe(request, visitor, printerOf(request));
            }
            Person person = gate.admit(request.http());
            Printer printer = printerOf(request);
            if (request.is(Operation.printJob)) {
                return print(request, person, printer);
            } else if (request.is(Operation.validateJob)) {
                return accept(request, JobTicket.read(request, printer), List.of());
            } else if (request.is(Operation.getJobs)) {
                return list(request, person, printer);
            } else if (request.is(Operation.getJobAttributes)) {
                return request.answer(
                        Status.successfulOk, "", List.of(group(request, person, jobOf(request, person, printer))));
            } else if (request.is(Operation.cancelJob)) {
                queues.cancel(person, jobOf(request, person, printer).report().id());
                return request.answer(Status.successfulOk, "", List.of());
            }
            throw new IppFailure(Status.serverErrorOperationNotSupported, MESSAGES.get("operation.unknown"));
        } catch (IOException e) {
            return Refusal.of(e).kind() == Refusal.Kind.NO_PASSWORD
                    ? Reply.refusing(Refusal.of(e))
                    : request.answer(IppFailure.of(e).status(), Dot8Exception.describe(e), List.of());
        }
    }

    /** With no name in the path, the printer is the default embosser. */
    private Printer printerOf(IppRequest request) throws IOException {
        request.check();
        List<String> path = request.http().path();
        if (Collections.indexOfSubList(path, PATH) != 0) {
            throw new IppFailure(Status.clientErrorNotFound, MESSAGES.get("path.unknown"));
        }
        return queues.printer(path.size() > PATH.size() ? path.get(PATH.size()) : null);
    }

    private Reply describe(IppRequest request, Optional<Person> visitor, Printer printer) {
        String message = visitor.flatMap(
                        person -> latestRefusal(request, person, printer).or(printer::problem))
                .orElse("");
        var attributes = new ArrayList<>(
                request.requested(Descriptions.printer(request, printer, message), ALL, "printer-description"));
        attributes.addAll(request.requested(Descriptions.jobTemplate(printer), ALL, "job-template"));
        return request.answer(
                Status.successfulOk, "", List.of(AttributeGroup.groupOf(Tag.printerAttributes, attributes)));
    }

    /** CUPS shows its user the printer's message, but never a job's. */
    private Optional<String> latestRefusal(IppRequest request, Person person, Printer printer) {
        return queues.latest(person)
                .filter(job -> isFor(request, printer, job))
                .map(Job::report)
                .filter(report -> report.state() == JobState.FAILED
                        && Instant.parse(report.accepted()).plus(NEWS).isAfter(Instant.now()))
                .flatMap(JobReport::reason);
    }

    private Reply print(IppRequest request, Person person, Printer printer) throws IOException {
        try {
            JobTicket ticket = JobTicket.read(request, printer);
            return accept(request, ticket, List.of(group(request, person, emboss(request, person, printer, ticket))));
        } catch (IOException e) {
            Status status = statusOfAborted(e).orElseThrow(() -> e);
            String reason = Dot8Exception.describe(e);
            var label = new Job.Label(JobTicket.titleOf(request), request.claim(), List.of());
            return request.answer(
                    status, reason, List.of(group(request, person, queues.refuse(person, printer, label, reason))));
        }
    }

    private Job emboss(IppRequest request, Person person, Printer printer, JobTicket ticket) throws IOException {
        Uploads.checkRequest(request.http().length());
        try (Upload upload = uploads.receive(
                person,
                JobTicket.titleOf(request),
                ticket.ending(),
                request.http().body())) {
            Formats.checkStart(upload);
            upload.partJoinedPdfs();
            Press.Made<Proof> made = press.proof(upload, ticket.choices());
            var label = new Job.Label(upload.name(), request.claim(), made.remarks());
            return queues.submit(
                    person, printer, made.result(), ticket.choices().copies(), label);
        }
    }

    /**
     * Returns a status for the failures that leave an aborted job. A document at fault always gets the one status that
     * CUPS both shows as an error and does not answer by sending the job again; an aborted job alone it calls completed.
     */
    private static Optional<Status> statusOfAborted(IOException failure) {
        Status unsupported = Status.clientErrorDocumentFormatNotSupported;
        Refusal.Kind kind = Refusal.of(failure).kind();
        if (kind == Refusal.Kind.IMPOSSIBLE || IppFailure.of(failure).status().equals(unsupported)) {
            return Optional.of(unsupported);
        }
        return kind == Refusal.Kind.UNANSWERED ? Optional.of(Status.successfulOk) : Optional.empty();
    }

    private static Reply accept(IppRequest request, JobTicket ticket, List<AttributeGroup> job) {
        if (ticket.ignored().isEmpty()) {
            return request.answer(Status.successfulOk, "", job);
        }
        var groups = new ArrayList<>(List.of(AttributeGroup.groupOf(Tag.unsupportedAttributes, ticket.ignored())));
        groups.addAll(job);
        return request.answer(Status.successfulOkIgnoredOrSubstitutedAttributes, "", groups);
    }

    private Reply list(IppRequest request, Person person, Printer printer) throws IOException {
        String which = request.text(Types.whichJobs).orElse("not-completed");
        if (!which.matches("all|(not-)?completed")) {
            throw new IppFailure(
                    Status.clientErrorAttributesOrValuesNotSupported,
                    MESSAGES.get("attribute.unsupported", Types.whichJobs.getName()));
        }
        var jobs = new ArrayList<>(queues.jobs(person));
        if (which.equals("completed")) {
            Collections.reverse(jobs);
        }
        return request.answer(
                Status.successfulOk,
                "",
                jobs.stream()
                        .filter(job -> isFor(request, printer, job))
                        .filter(job ->
                                which.equals("all") || job.report().state().isFinished() == which.equals("completed"))
                        .filter(job -> !request.isSet(Types.myJobs)
                                || request.claim().isEmpty()
                                || request.claim().equals(Descriptions.userOf(person, job)))
                        .limit(request.number(Types.limit)
                                .filter(limit -> limit > 0)
                                .orElse(Integer.MAX_VALUE))
                        .map(job -> group(request, person, job, List.of("job-id", "job-uri")))
                        .toList());
    }

    private Job jobOf(IppRequest request, Person person, Printer printer) throws IOException {
        long id = request.number(Types.jobId)
                .map(Long::valueOf)
                .or(() -> request.text(Types.jobUri)
                        .filter(uri -> uri.matches(".*/\\d{1,10}"))
                        .map(uri -> Long.valueOf(uri.substring(uri.lastIndexOf('/') + 1))))
                .orElseThrow(() -> new IppFailure(Status.clientErrorBadRequest, MESSAGES.get("job.unnamed")));
        Job job = queues.job(person, id);
        if (!isFor(request, printer, job)) {
            throw Queues.noSuchJob(id);
        }
        return job;
    }

    /** A claimed name opens nothing. It only keeps apart the people behind one print server. */
    private static boolean isFor(IppRequest request, Printer printer, Job job) {
        String claim = job.label().claim();
        return job.report().embosser().equals(printer.name())
                && (claim.isEmpty() || request.claim().isEmpty() || claim.equals(request.claim()));
    }

    private static AttributeGroup group(IppRequest request, Person person, Job job) {
        return group(request, person, job, ALL);
    }

    private static AttributeGroup group(IppRequest request, Person person, Job job, List<String> byDefault) {
        return AttributeGroup.groupOf(
                Tag.jobAttributes,
                request.requested(Descriptions.job(request, person, job), byDefault, "job-description"));
    }
}
