package org.dot8.service.config;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.dot8.adapters.embosser.Embossers;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.messages.Spelling;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * An embosser as the configuration or the command line gives it.
 *
 * @param preferred whether it takes the jobs that name no embosser
 */
public record EmbosserConfig(String name, DeviceSpec spec, EmbosserProfile profile, boolean preferred) {
    private static final Messages MESSAGES = Messages.of(EmbosserConfig.class);
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,39}");

    /** An embosser with no defaults of its own. */
    public static EmbosserConfig of(String name, DeviceSpec spec) throws Dot8Exception {
        return new EmbosserConfig(
                name,
                spec,
                EmbosserProfile.of(
                        Embossers.of(spec, Platform.current().devices()).model()),
                false);
    }

    /** Reads the {@code [embossers.NAME]} sections. A spec in {@code overrides} replaces a section's, or adds to them. */
    public static List<EmbosserConfig> readAll(ConfigSection root, Map<String, DeviceSpec> overrides)
            throws Dot8Exception {
        ConfigSection sections = root.section("embossers");
        var names = new TreeSet<>(sections.keys());
        names.addAll(overrides.keySet());
        var embossers = new ArrayList<EmbosserConfig>();
        for (String name : names) {
            if (!isName(name)) {
                throw sections.mistake(name, MESSAGES.get("name.malformed", name));
            }
            ConfigSection section = sections.section(name);
            Optional<DeviceSpec> configured = section.value("device", EmbosserConfig::parseAddressed);
            DeviceSpec spec = Optional.ofNullable(overrides.get(name))
                    .or(() -> configured)
                    .orElseThrow(() -> sections.mistake(name, MESSAGES.get("device.missing", name)));
            EmbosserConfig embosser = read(name, spec, section);
            for (EmbosserConfig other : embossers) {
                if (embosser.preferred && other.preferred) {
                    throw section.mistake("default", MESSAGES.get("default.twice", other.name, name));
                }
            }
            embossers.add(embosser);
        }
        return List.copyOf(embossers);
    }

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Reads a spec that jobs can be sent to. */
    public static DeviceSpec parseAddressed(String text) throws Dot8Exception {
        DeviceSpec spec = DeviceSpec.parse(text);
        Embossers.of(spec, Platform.current().devices());
        if (spec.transport().isEmpty()) {
            throw MESSAGES.failure("address.missing", spec);
        }
        return spec;
    }

    private static EmbosserConfig read(String name, DeviceSpec spec, ConfigSection section) throws Dot8Exception {
        EmbosserModel model = Embossers.of(spec, Platform.current().devices()).model();
        var profile = new EmbosserProfile(
                model,
                section.value("paper", Paper::parse),
                section.value("table", EmbosserConfig::checkTable),
                section.number("cells", 1, model.cells()),
                section.number("lines", 1, model.lines()),
                section.flag("duplex"));
        if (profile.duplex().orElse(false) && !model.interpoint()) {
            throw section.mistake("duplex", MESSAGES.get("duplex.impossible", model.name()));
        }
        return new EmbosserConfig(name, spec, profile, section.flag("default").orElse(false));
    }

    /** Catches a misspelt name. A file or a liblouis table is left to {@code print}, which reads it as its user. */
    private static String checkTable(String name) throws IOException {
        if (!name.contains("/")
                && !name.contains(".")
                && Tables.louisTable(name).isEmpty()) {
            Tables.load(name);
        }
        return name;
    }

    /** Returns the embosser of a name; for no name, the default or only one. */
    public static EmbosserConfig choose(List<EmbosserConfig> embossers, @Nullable String name) throws Dot8Exception {
        if (embossers.isEmpty()) {
            throw name == null ? MESSAGES.failure("embosser.none") : MESSAGES.failure("embosser.unknown.none", name);
        }
        List<String> known = embossers.stream().map(EmbosserConfig::name).toList();
        String names = String.join(", ", known);
        if (name == null) {
            return defaultOf(embossers).orElseThrow(() -> MESSAGES.failure("embosser.several", names));
        }
        return embossers.stream()
                .filter(embosser -> embosser.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new Dot8Exception(
                        Spelling.withHint(MESSAGES.get("embosser.unknown", name, names), name, known)));
    }

    public static Optional<EmbosserConfig> defaultOf(List<EmbosserConfig> embossers) {
        return embossers.stream()
                .filter(embosser -> embosser.preferred || embossers.size() == 1)
                .findFirst();
    }
}
