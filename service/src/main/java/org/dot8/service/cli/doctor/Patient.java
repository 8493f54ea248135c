package org.dot8.service.cli.doctor;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.dot8.core.device.Threads;
import org.dot8.service.client.ControlClient;

/**
 * What can be learned of the daemon.
 *
 * @param status its own report, if it gave one
 * @param failure why a daemon that is there gave none
 * @param unit systemd's properties of the installed service; none if that is not the daemon in question
 */
record Patient(Optional<JsonObject> status, Optional<Throwable> failure, Map<String, String> unit) {
    static final String RESTART = "sudo systemctl restart dot8";
    static final String REVIVE = "sudo systemctl reset-failed dot8; " + RESTART;

    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(10);

    static Patient find() throws InterruptedException {
        var question = new FutureTask<>(Patient::askForStatus);
        Threads.start("doctor", question);
        try {
            Optional<JsonObject> status = question.get(TIME_TO_ANSWER.toSeconds(), TimeUnit.SECONDS);
            return new Patient(status, Optional.empty(), Map.of());
        } catch (ExecutionException e) {
            return new Patient(Optional.empty(), Optional.ofNullable(e.getCause()), Map.of());
        } catch (TimeoutException e) {
            return new Patient(Optional.empty(), Optional.of(e), Map.of());
        }
    }

    /** Adds what systemd knows. */
    Patient withUnit() {
        return new Patient(status, failure, unit(status));
    }

    boolean isService() {
        return !unit.isEmpty();
    }

    /** Returns the daemon's process; for the service, even if it does not answer. */
    Optional<ProcessHandle> process() {
        return status.map(report -> text(report, "pid"))
                .or(() -> Optional.ofNullable(unit.get("MainPID")))
                .filter(pid -> pid.matches("[1-9]\\d*"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
    }

    /** Returns the objects of one array of the status. */
    List<JsonObject> listed(String member) {
        return status.map(report -> report.getAsJsonArray(member))
                .map(Patient::objects)
                .orElse(List.of());
    }

    static List<JsonObject> objects(JsonArray array) {
        return array.asList().stream().map(JsonElement::getAsJsonObject).toList();
    }

    static String text(JsonObject object, String member) {
        return object.has(member) ? object.get(member).getAsString() : "";
    }

    private static Optional<JsonObject> askForStatus() throws IOException {
        Optional<ControlClient> found = ControlClient.find();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        try (ControlClient daemon = found.get()) {
            return Optional.of(daemon.call("status").getAsJsonObject());
        }
    }

    private static Map<String, String> unit(Optional<JsonObject> status) {
        if (!System.getenv().getOrDefault("DOT8_SOCKET", "").isEmpty()) {
            return Map.of();
        }
        Map<String, String> unit = Tools.lines(
                        "systemctl", "show", "dot8.service", "--property=LoadState,MainPID,StatusText,UnitFileState")
                .orElse(List.of())
                .stream()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        boolean anotherAnswers = status.filter(report -> !text(report, "pid").equals(unit.get("MainPID")))
                .isPresent();
        return "loaded".equals(unit.get("LoadState")) && !anotherAnswers ? unit : Map.of();
    }
}
