package org.dot8.adapters.display;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.core.device.UsbId;

/** One line of {@code verified.tsv}. */
record Verified(String against, String spec, List<String> ids, String models, List<String> transcripts) {
    static final List<Verified> ALL = Hex.resource("verified.tsv")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> (line + "\t\t").split("\t", -1))
            .map(fields -> new Verified(fields[0], fields[1], words(fields[2]), fields[3], words(fields[4])))
            .toList();

    static String onAKernel(Catalogue.Entry entry) {
        List<String> plugged = of("kernel", entry)
                .flatMap(line -> line.ids.stream())
                .filter(idsOf(entry)::contains)
                .toList();
        if (plugged.isEmpty()) {
            return "no";
        }
        return plugged.containsAll(idsOf(entry)) ? "yes" : String.join(", ", plugged);
    }

    static String againstBrltty(Catalogue.Entry entry) {
        String models = of("brltty", entry).map(Verified::models).collect(Collectors.joining(", "));
        if (!models.isEmpty()) {
            return models;
        }
        boolean relative = Catalogue.entries().stream()
                .filter(other -> other.driver().equals(entry.driver()) && isStream(other) == isStream(entry))
                .anyMatch(other -> of("brltty", other).findAny().isPresent());
        return relative ? "same protocol" : "only read";
    }

    /** Tells whether its protocol is the family's byte stream, on whatever transport. */
    static boolean isStream(Catalogue.Entry entry) {
        return !entry.transport().equals("hid")
                || Families.overHid(entry.driver())
                        .orElseThrow()
                        .envelope(Specimen.described(""))
                        .isPresent();
    }

    boolean covers(Catalogue.Entry entry, String id) {
        return spec.equals(entry.driver() + "@" + entry.transport())
                && idsOf(entry).contains(id);
    }

    private static Stream<Verified> of(String against, Catalogue.Entry entry) {
        return ALL.stream()
                .filter(line ->
                        line.against.equals(against) && line.ids.stream().anyMatch(id -> line.covers(entry, id)));
    }

    private static List<String> idsOf(Catalogue.Entry entry) {
        return entry.ids().isEmpty()
                ? List.of("-")
                : entry.ids().stream().map(UsbId::toString).toList();
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
