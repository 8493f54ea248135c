package org.dot8.adapters.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A session with a display, one message a line: {@code host>} is sent to it, {@code device>} comes from it, and
 * {@code feature>} is a feature report that it gives when asked. The start-up comes first. Then {@code # cells:} gives
 * a line that the following writes show, and {@code # key:} names what the following input stands for.
 *
 * @param replies for each request of the start-up, the answers that it got, time after time
 * @param features in the order in which they are given
 */
record Transcript(Map<String, List<List<String>>> replies, List<String> features, List<Step> lines, List<Step> keys) {
    record Step(String title, List<String> host, List<String> device) {}

    static Transcript named(String name) {
        var transcript = new Transcript(new HashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Step step = null;
        List<String> answer = null;
        for (String line : Hex.resource("transcripts/" + name + ".txt").split("\n", -1)) {
            String rest = line.replaceFirst("^(# \\w+:|\\w+>) ", "");
            if (line.startsWith("# cells:") || line.startsWith("# key:")) {
                step = new Step(rest, new ArrayList<>(), new ArrayList<>());
                (line.startsWith("# key:") ? transcript.keys : transcript.lines).add(step);
            } else if (line.startsWith("feature>")) {
                transcript.features.add(Hex.plain(rest));
            } else if (line.startsWith("device>")) {
                (step == null ? answer : step.device).add(Hex.plain(rest));
            } else if (line.startsWith("host>") && step != null) {
                step.host.add(Hex.plain(rest));
            } else if (line.startsWith("host>")) {
                answer = new ArrayList<>();
                transcript
                        .replies
                        .computeIfAbsent(Hex.plain(rest), request -> new ArrayList<>())
                        .add(answer);
            }
        }
        return transcript;
    }

    /** Returns the display's answer to a write that it accepts; nothing if it does not acknowledge. */
    List<String> acknowledgement() {
        return lines.get(0).device;
    }
}
