package org.dot8.service.cli.show;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dot8.adapters.display.DisplayFinders;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.ScreenCode;
import org.dot8.documents.InputFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.EncodingOption;
import org.dot8.service.cli.Terminal;
import org.dot8.service.client.ControlClient;
import org.dot8.service.config.CodeSettings;
import org.dot8.service.config.ConfigFile;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.DisplaySettings;
import org.dot8.service.config.Tables;
import org.dot8.service.config.UsageException;
import org.dot8.service.control.records.DisplayReport;
import org.dot8.text.UnknownCharacters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a text: through the daemon if one runs, else on a display that it opens, else in the terminal. */
@Command(name = "show")
public final class ShowCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(ShowCommand.class);

    @Parameters(paramLabel = "TEXT", descriptionKey = "words")
    List<String> words = new ArrayList<>();

    @Option(names = "--file", paramLabel = "FILE")
    @Nullable
    String file;

    @Option(names = "--format", paramLabel = "NAME")
    @Nullable
    InputFormat format;

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Option(names = "--table", paramLabel = "NAME|FILE")
    @Nullable
    String table;

    @Option(names = "--display", paramLabel = "SPEC")
    String display = DisplayFinders.AUTO;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<DisplayFinder> named =
                display.equals(DisplayFinders.AUTO) ? List.of() : DisplaySettings.named(List.of(display));
        try (Source text = openText()) {
            if (!showThroughDaemon(text, named)) {
                showAlone(text, named);
            }
        }
        return 0;
    }

    private Source openText() throws IOException {
        String code = encoding.name();
        if (file != null && !words.isEmpty()) {
            throw new UsageException(MESSAGES.get("show.both"));
        }
        if (!words.isEmpty() && !words.equals(List.of("-"))) {
            if (format != null && format != InputFormat.TEXT) {
                throw new UsageException(MESSAGES.get("show.format"));
            }
            return PlainSource.of(String.join(" ", words));
        }
        // What is merely piped in may be a secret, and recognising a document would put it in a temporary file.
        return file == null && format == null
                ? PlainSource.open("-", code)
                : Source.open(file == null ? "-" : file, Optional.ofNullable(format), code);
    }

    /** Returns false if no daemon runs, or if a display is named that it does not have. */
    private boolean showThroughDaemon(Source text, List<DisplayFinder> named) throws IOException, InterruptedException {
        Optional<ControlClient> found = findDaemon(named);
        if (found.isEmpty()) {
            return false;
        }
        try (ControlClient daemon = found.get()) {
            JsonObject status = daemon.call("status").getAsJsonObject();
            JsonArray displays = status.getAsJsonArray("displays");
            List<String> online = DisplayReport.onlineAddresses(displays);
            if (!named.isEmpty() && portsOf(named).stream().noneMatch(port -> online.contains(port.address()))) {
                return false;
            }
            String codeName = status.get("table").getAsString();
            var code = new ShownCode(table == null ? Optional.empty() : Optional.of(Tables.code(table)), codeName);
            Paging paging = paging(text, code);
            Stage stage = new DaemonStage(daemon, codeName);
            if (online.isEmpty()) {
                if (text.path().isEmpty()) {
                    stage.leave(paging.book(), code.current());
                }
                if (!displays.isEmpty()) {
                    DisplayReport.sentences(displays).forEach(Terminal::warn);
                }
                stage = TerminalStage.instead(codeName);
            }
            new Reading(text, paging, stage, code).run();
            return true;
        }
    }

    /** A daemon that keeps us out is no reason not to try a display of our own. */
    private static Optional<ControlClient> findDaemon(List<DisplayFinder> named) throws IOException {
        try {
            return ControlClient.find();
        } catch (Dot8Exception e) {
            if (named.isEmpty()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private void showAlone(Source text, List<DisplayFinder> named) throws IOException, InterruptedException {
        Optional<Path> configFile = ConfigFile.find();
        ConfigSection configuration =
                configFile.isPresent() ? ConfigFile.read(configFile.get()) : ConfigSection.empty();
        ScreenCode.Choice codes =
                new CodeSettings(Tables::code, ShownCode::inReserve).read(configuration, Optional.ofNullable(table));
        try (Stage stage = openStage(DisplaySettings.read(configuration, named), codes, !named.isEmpty())) {
            var code = new ShownCode(Optional.empty(), stage.codeName());
            new Reading(text, paging(text, code), stage, code).run();
        }
    }

    private static Stage openStage(DisplaySettings settings, ScreenCode.Choice codes, boolean isNamed)
            throws IOException, InterruptedException {
        String codeName = (codes.startsInSixDots().orElse(false) ? codes.sixDot() : codes.eightDot()).name();
        List<DisplayPort> ports = portsOf(settings.finders());
        if (ports.isEmpty()) {
            return TerminalStage.instead(codeName);
        }
        if (ports.size() == 1 && ports.get(0) instanceof VirtualDisplay virtual) {
            return new TerminalStage(virtual.size(), codeName);
        }
        try {
            return DeviceStage.open(settings, codes);
        } catch (IOException e) {
            if (isNamed || !DeviceStage.meansAbsent(e)) {
                throw e;
            }
            Terminal.warn(Dot8Exception.describe(e));
            return TerminalStage.instead(codeName);
        }
    }

    private static List<DisplayPort> portsOf(List<DisplayFinder> finders) {
        return finders.stream().flatMap(finder -> finder.ports().stream()).toList();
    }

    /** Also tells what the code lacks for a text. A file is not read ahead for that. */
    private static Paging paging(Source text, ShownCode code) throws IOException {
        Paging paging = text.in(code.current());
        if (text.path().isEmpty()) {
            var unknown = new UnknownCharacters(code.current());
            unknown.scan(paging.book().text(0, DaemonStage.LONGEST_LEFT));
            unknown.report().ifPresent(Terminal::warn);
        }
        return paging;
    }
}
