package org.dot8.service.room.ipp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hp.jipp.encoding.Attribute;
import com.hp.jipp.encoding.KeywordOrName;
import com.hp.jipp.encoding.KeywordType;
import com.hp.jipp.encoding.Resolution;
import com.hp.jipp.encoding.ResolutionUnit;
import com.hp.jipp.model.Finishing;
import com.hp.jipp.model.JobState;
import com.hp.jipp.model.MediaCol;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Orientation;
import com.hp.jipp.model.PrintQuality;
import com.hp.jipp.model.PrinterState;
import com.hp.jipp.model.Types;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.ranges.IntRange;
import org.dot8.core.embosser.Ticket;
import org.dot8.messages.Messages;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.room.Person;
import org.dot8.service.room.press.Choices;
import org.dot8.service.room.press.Uploads;
import org.dot8.service.room.queue.Job;
import org.dot8.service.room.queue.Printer;

/** The attributes of printers and jobs. Times are seconds since 1970, which a restart of the room leaves true. */
final class Descriptions {
    private static final Messages MESSAGES = Messages.of(Descriptions.class);
    private static final int LONGEST_TEXT = 1023;
    private static final int LONGEST_NAME = 255;
    private static final Resolution RESOLUTION = new Resolution(300, 300, ResolutionUnit.dotsPerInch);
    /** The size of the print page that a client makes. Its text is set anew on the embosser's own paper. */
    private static final List<KeywordOrName> MEDIA =
            List.of(new KeywordOrName("iso_a4_210x297mm"), new KeywordOrName("na_letter_8.5x11in"));
    /** To a bin that is face up, CUPS and Android send the pages in reverse. */
    private static final KeywordOrName BIN = new KeywordOrName("face-down");

    private Descriptions() {}

    static List<Attribute<?>> printer(IppRequest request, Printer printer, String message) {
        boolean secure = request.http().isSecure();
        String model = printer.model().name();
        byte[] identity = ("dot8 " + request.http().authority() + " " + printer.name()).getBytes(UTF_8);
        return List.of(
                Types.printerName.of(printer.name()),
                Types.printerInfo.of(MESSAGES.get("printer.info", printer.name())),
                Types.printerLocation.of(""),
                Types.printerMakeAndModel.of("dot8 " + model),
                Types.printerDeviceId.of("MFG:dot8;MDL:" + model + ";CMD:PDF;"),
                Types.printerUuid.of(URI.create("urn:uuid:" + UUID.nameUUIDFromBytes(identity))),
                Types.printerMoreInfo.of(URI.create(request.http().origin() + "/")),
                Types.printerUriSupported.of(request.uri(printer.name())),
                Types.uriSecuritySupported.of(secure ? "tls" : "none"),
                Types.uriAuthenticationSupported.of(secure ? "basic" : "requesting-user-name"),
                Types.printerState.of(stateOf(printer)),
                Types.printerStateReasons.of(printer.problem().isPresent() ? "offline-report" : "none"),
                Types.printerStateMessage.of(IppRequest.cut(message, LONGEST_TEXT)),
                Types.printerIsAcceptingJobs.of(true),
                Types.queuedJobCount.of(printer.jobs()),
                Types.printerUpTime.of(seconds(Instant.now())),
                Types.ippVersionsSupported.of("1.1", "2.0"),
                Types.operationsSupported.of(
                        Operation.printJob,
                        Operation.validateJob,
                        Operation.cancelJob,
                        Operation.getJobAttributes,
                        Operation.getJobs,
                        Operation.getPrinterAttributes),
                Types.charsetConfigured.of("utf-8"),
                Types.charsetSupported.of("utf-8", "us-ascii"),
                Types.naturalLanguageConfigured.of(Locale.getDefault().getLanguage()),
                Types.generatedNaturalLanguageSupported.of("en", "ru"),
                Types.compressionSupported.of("none"),
                Types.documentFormatDefault.of(Formats.ANY),
                Types.documentFormatSupported.of(Formats.all()),
                Types.jobKOctetsSupported.of(new IntRange(0, Uploads.LARGEST_MIB * 1024)),
                Types.pdlOverrideSupported.of("attempted"),
                Types.whichJobsSupported.of("completed", "not-completed", "all"),
                Types.jobCreationAttributesSupported.of("copies", "sides", JobTicket.TABLE.getName()),
                Types.colorSupported.of(false),
                Types.pagesPerMinute.of(1));
    }

    /** Returns what a job may ask for, and what it gets unasked. */
    static List<Attribute<?>> jobTemplate(Printer printer) {
        boolean duplex = printer.config().profile().duplex().orElse(false);
        return List.of(
                Types.copiesDefault.of(1),
                Types.copiesSupported.of(new IntRange(1, Ticket.MAX_COPIES)),
                Types.sidesDefault.of(duplex ? JobTicket.TWO_SIDES : JobTicket.ONE_SIDE),
                Types.sidesSupported.of(JobTicket.sidesOf(printer)),
                new KeywordType.Set(JobTicket.TABLE.getName() + "-supported").of(Choices.tables()),
                Types.pageRangesSupported.of(false),
                Types.mediaDefault.of(MEDIA.get(0)),
                Types.mediaColDefault.of(a4()),
                Types.mediaReady.of(MEDIA),
                Types.mediaSupported.of(MEDIA),
                Types.outputBinDefault.of(BIN),
                Types.outputBinSupported.of(BIN),
                Types.finishingsDefault.of(Finishing.none),
                Types.finishingsSupported.of(Finishing.none),
                Types.orientationRequestedDefault.of(Orientation.portrait),
                Types.orientationRequestedSupported.of(Orientation.portrait),
                Types.printColorModeDefault.of("monochrome"),
                Types.printColorModeSupported.of("monochrome"),
                Types.printQualityDefault.of(PrintQuality.normal),
                Types.printQualitySupported.of(PrintQuality.normal),
                Types.printerResolutionDefault.of(RESOLUTION),
                Types.printerResolutionSupported.of(RESOLUTION));
    }

    static List<Attribute<?>> job(IppRequest request, Person person, Job job) {
        JobReport report = job.report();
        Job.Label label = job.label();
        String message = Stream.concat(report.reason().stream(), label.remarks().stream())
                .collect(Collectors.joining(" "));
        return List.of(
                Types.jobId.of((int) report.id()),
                Types.jobUri.of(request.uri(report.embosser(), Long.toString(report.id()))),
                Types.jobState.of(stateOf(report)),
                Types.jobStateReasons.of(reasonOf(report)),
                Types.jobStateMessage.of(IppRequest.cut(Messages.printable(message), LONGEST_TEXT)),
                Types.jobPrinterUri.of(request.uri(report.embosser())),
                Types.jobName.of(
                        label.title().isEmpty()
                                ? Long.toString(report.id())
                                : IppRequest.cut(label.title(), LONGEST_NAME)),
                Types.jobOriginatingUserName.of(userOf(person, job)),
                Types.jobImpressions.of(report.pages()),
                Types.jobImpressionsCompleted.of(report.pagesSent()),
                Types.jobPrinterUpTime.of(seconds(Instant.now())),
                Types.timeAtCreation.of(seconds(Instant.parse(report.accepted()))),
                Types.timeAtProcessing.noValue(),
                Types.timeAtCompleted.noValue());
    }

    static String userOf(Person person, Job job) {
        return job.label().claim().isEmpty() ? person.name() : job.label().claim();
    }

    private static MediaCol a4() {
        var media = new MediaCol();
        media.setMediaSize(new MediaCol.MediaSize(21_000, 29_700));
        return media;
    }

    private static PrinterState stateOf(Printer printer) {
        if (printer.jobs() == 0) {
            return PrinterState.idle;
        }
        return printer.problem().isPresent() ? PrinterState.stopped : PrinterState.processing;
    }

    private static JobState stateOf(JobReport job) {
        return switch (job.state()) {
            case QUEUED -> JobState.pending;
            case PRINTING -> JobState.processing;
            case INTERRUPTED -> JobState.processingStopped;
            case DONE -> JobState.completed;
            case CANCELLED -> JobState.canceled;
            case FAILED -> JobState.aborted;
        };
    }

    private static String reasonOf(JobReport job) {
        return switch (job.state()) {
            case QUEUED -> job.reason().isPresent() ? "printer-stopped" : "job-queued";
            case PRINTING -> "job-printing";
            case INTERRUPTED -> "printer-stopped";
            case DONE -> "job-completed-successfully";
            case CANCELLED -> "job-canceled-by-user";
            case FAILED -> job.pages() == 0 ? "document-unprintable-error" : "aborted-by-system";
        };
    }

    private static int seconds(Instant time) {
        return (int) Math.min(Integer.MAX_VALUE, time.getEpochSecond());
    }
}
