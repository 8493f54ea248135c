package org.dot8.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.Rule.Kind;
import org.dot8.tables.Rule.Place;
import org.jspecify.annotations.Nullable;

/** Reads a table file, and those that it extends, into one rule for each character. Later rules come last. */
final class TableFile {
    private static final Messages MESSAGES = Messages.of(TableFile.class);
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_CHARACTERS = 31_000;
    private static final int DEEPEST = 8;
    private static final int DOT_7 = 0x40;

    private final String name;
    private final @Nullable Path path;
    private final int depth;
    private final Map<Integer, Rule> own = new LinkedHashMap<>();
    private Map<Integer, Rule> inherited = new LinkedHashMap<>();
    private Place place;

    private TableFile(String name, @Nullable Path path, int depth) {
        this.name = name;
        this.path = path;
        this.depth = depth;
        this.place = new Place(name, 1);
    }

    static Map<Integer, Rule> builtIn(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(TableFile.class.getResourceAsStream(name + ".table"), name)) {
            return new TableFile(name, null, 0).parse(in.readAllBytes());
        }
    }

    static Set<Integer> standardCharacters() {
        try {
            return builtIn("gost-r-50916").keySet();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<Integer, Rule> read(Path file) throws IOException {
        return read(file, 1);
    }

    private static Map<Integer, Rule> read(Path file, int depth) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw MESSAGES.failure("file.large", file);
            }
            return new TableFile(file.toString(), file, depth).parse(bytes);
        }
    }

    private Map<Integer, Rule> parse(byte[] bytes) throws IOException {
        String text = new String(bytes, UTF_8);
        boolean begun = false;
        int number = 0;
        for (String line :
                text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList()) {
            place = new Place(name, ++number);
            List<String> fields = fieldsOf(line);
            if (fields.isEmpty()) {
                continue;
            }
            if (begun) {
                statement(fields.get(0), fields.subList(1, fields.size()));
            } else {
                checkHeader(fields);
                begun = true;
            }
        }
        if (!begun) {
            throw place.mistake("header.missing");
        }
        inherited.keySet().removeAll(own.keySet());
        inherited.putAll(own);
        return inherited;
    }

    private List<String> fieldsOf(String line) throws Dot8Exception {
        if (line.indexOf('\uFFFD') >= 0 || line.indexOf(0) >= 0) {
            throw place.mistake("file.encoding");
        }
        var fields = new ArrayList<String>();
        for (var words = new StringTokenizer(line, " \t\u00A0\u001A"); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (word.startsWith("#")) {
                break;
            }
            fields.add(word);
        }
        return fields;
    }

    private void checkHeader(List<String> fields) throws Dot8Exception {
        if (fields.size() != 2 || !fields.get(0).equals("dot8-table")) {
            throw place.mistake("header.missing");
        }
        if (!fields.get(1).equals("1")) {
            throw place.mistake("header.version", fields.get(1));
        }
    }

    private void statement(String keyword, List<String> fields) throws IOException {
        int count = fields.size();
        boolean complete =
                switch (keyword) {
                    case "extends", "hide" -> count >= 1;
                    case "both", "letter" -> count == 2;
                    case "show", "like" -> count >= 2;
                    default -> throw place.mistake("rule.unknown", keyword);
                };
        if (!complete) {
            throw place.mistake("rule.fields", keyword);
        }
        List<String> characters = fields.subList(0, count - 1);
        String last = fields.get(count - 1);
        switch (keyword) {
            case "extends" -> extend(String.join(" ", fields));
            case "both" -> define(character(fields.get(0)), new Rule(Kind.TYPED, cells(last), "", place));
            case "letter" -> defineLetter(character(fields.get(0)), cells(last));
            case "show" -> defineAll(characters, new Rule(Kind.SHOWN, cells(last), "", place));
            case "like" -> defineAll(characters, new Rule(Kind.LIKE, Cells.EMPTY, model(last), place));
            default -> defineAll(fields, new Rule(Kind.LIKE, Cells.EMPTY, "", place));
        }
    }

    private void extend(String base) throws IOException {
        if (!own.isEmpty() || !inherited.isEmpty()) {
            throw place.mistake("extends.late");
        }
        if (path == null || BrailleTable.builtInNames().contains(base)) {
            inherited = builtIn(base);
        } else if (!Files.isRegularFile(path.resolveSibling(base))) {
            throw place.mistake("extends.missing", base);
        } else if (depth == DEEPEST) {
            throw place.mistake("extends.deep", DEEPEST);
        } else {
            inherited = read(path.resolveSibling(base), depth + 1);
        }
    }

    private void defineLetter(int small, Cells cells) throws Dot8Exception {
        int capital = Character.toUpperCase(small);
        byte[] raised = cells.toByteArray();
        raised[raised.length - 1] |= DOT_7;
        if (capital == small || cells.equals(Cells.of(raised))) {
            throw place.mistake("letter.wrong");
        }
        define(small, new Rule(Kind.TYPED, cells, "", place));
        define(capital, new Rule(Kind.TYPED, Cells.of(raised), "", place));
    }

    private void defineAll(List<String> fields, Rule rule) throws Dot8Exception {
        for (String field : fields) {
            int dots = field.indexOf("..");
            int first = character(dots < 1 ? field : field.substring(0, dots));
            int last = dots < 1 ? first : character(field.substring(dots + 2));
            if (last < first) {
                throw place.mistake("character.wrong", field);
            }
            for (int codePoint = first; codePoint <= last; codePoint++) {
                define(codePoint, rule);
            }
        }
    }

    private void define(int codePoint, Rule rule) throws Dot8Exception {
        if (rule.cells().toUnicode().indexOf(Cells.BLANK_PATTERN + BrailleTable.UNKNOWN) >= 0) {
            throw place.mistake("cell.reserved");
        }
        Rule earlier = own.put(codePoint, rule);
        if (earlier != null) {
            throw place.mistake(
                    "character.twice", Rule.describe(codePoint), earlier.place().line());
        }
        if (own.size() + inherited.size() > MOST_CHARACTERS) {
            throw place.mistake("character.many", MOST_CHARACTERS);
        }
    }

    private String model(String field) throws Dot8Exception {
        return field.startsWith("U+") ? Character.toString(character(field)) : field;
    }

    private int character(String field) throws Dot8Exception {
        if (field.startsWith("U+")) {
            return code(field);
        }
        String composed = field.length() == 1 ? field : Normalizer.normalize(field, Normalizer.Form.NFC);
        if (composed.codePointCount(0, composed.length()) != 1) {
            throw place.mistake("character.wrong", field);
        }
        return composed.codePointAt(0);
    }

    private int code(String field) throws Dot8Exception {
        try {
            int codePoint = HexFormat.fromHexDigits(field, 2, field.length());
            if (field.length() >= "U+0000".length()
                    && Character.isValidCodePoint(codePoint)
                    && Character.getType(codePoint) != Character.SURROGATE) {
                return codePoint;
            }
        } catch (IllegalArgumentException notHexadecimal) {
            // Refused below, like any other wrong code.
        }
        throw place.mistake("character.wrong", field);
    }

    /** Reads one cell, or a mark and a cell with a hyphen between them. */
    private Cells cells(String field) throws Dot8Exception {
        String[] parts = field.split("-", 2);
        byte[] cells = new byte[parts.length];
        try {
            for (int i = 0; i < parts.length; i++) {
                cells[i] = (byte) Cells.parseCell(parts[i]);
            }
            return Cells.of(cells);
        } catch (IllegalArgumentException e) {
            throw place.mistake("cell.wrong", field);
        }
    }
}
