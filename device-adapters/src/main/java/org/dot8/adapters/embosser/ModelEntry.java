package org.dot8.adapters.embosser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.messages.Spelling;

/**
 * One row of {@code models.tsv}.
 *
 * @param dialect the variant of its family's protocol that the model speaks
 */
record ModelEntry(
        String driver, String id, String dialect, EmbosserModel model, int widestMm, int shortestMm, int longestMm) {
    private static final Messages MESSAGES = Messages.of(ModelEntry.class);

    static List<ModelEntry> all() {
        try (InputStream in = Objects.requireNonNull(ModelEntry.class.getResourceAsStream("models.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> parse(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ModelEntry parse(String[] fields) {
        var model = new EmbosserModel(
                fields[2],
                Integer.parseInt(fields[3]),
                Integer.parseInt(fields[4]),
                fields[5].equals("8"),
                fields[6].equals("2"),
                Double.parseDouble(fields[7]),
                Double.parseDouble(fields[8]),
                Double.parseDouble(fields[9]));
        return new ModelEntry(
                fields[0],
                fields[1],
                fields[13],
                model,
                Integer.parseInt(fields[10]),
                Integer.parseInt(fields[11]),
                Integer.parseInt(fields[12]));
    }

    /** Returns the model that a spec names, or else its driver's first. */
    static ModelEntry of(DeviceSpec spec) throws Dot8Exception {
        List<ModelEntry> all = all();
        List<ModelEntry> family =
                all.stream().filter(entry -> entry.driver.equals(spec.driver())).toList();
        if (family.isEmpty()) {
            throw unknown("driver.unknown", spec.driver(), all, ModelEntry::driver);
        }
        String id = spec.options().getOrDefault("model", family.get(0).id);
        return family.stream()
                .filter(entry -> entry.id.equals(id))
                .findFirst()
                .orElseThrow(() -> unknown("model.unknown", id, family, ModelEntry::id));
    }

    private static Dot8Exception unknown(
            String key, String typed, List<ModelEntry> entries, Function<ModelEntry, String> field) {
        List<String> names = entries.stream().map(field).distinct().toList();
        return new Dot8Exception(Spelling.withHint(MESSAGES.get(key, typed, String.join(", ", names)), typed, names));
    }

    void check(Paper paper) throws Dot8Exception {
        boolean fits = paper.widthMm() > 0
                && paper.widthMm() <= widestMm
                && paper.heightMm() >= shortestMm
                && paper.heightMm() <= longestMm;
        if (!fits) {
            throw MESSAGES.failure("paper.unfit", paper, model.name(), widestMm, shortestMm, longestMm);
        }
    }
}
