package org.dot8.documents.maths;

import static org.dot8.manuscript.Formula.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Row;
import org.dot8.manuscript.Formula.Scripts;
import org.dot8.manuscript.Formula.Uncovered;
import org.dot8.messages.Dot8Exception;

/** Reads the field {@code EQ}, in which Word wrote formulas before it had an editor for them. */
public final class EqField {
    private static final Pattern COMMAND =
            Pattern.compile("\\\\([A-Za-z])((?:\\s*\\\\(?i:[lrbfv]c\\s*\\\\?[^\\s]|[a-z]{2}\\s*-?\\d*))*+)\\s*\\(");
    private static final Pattern FORMAT_SWITCH = Pattern.compile("\\\\\\*\\s*(\"[^\"]*\"|[^\\s\\\\]+)");
    private static final Pattern COLUMNS = Pattern.compile("(?i)\\\\co\\s*([1-9]\\d?)");
    private static final String BRACKETS = "()[]{}<>";

    private final String code;
    /** Word parts arguments as the computer's language parts lists: by semicolons where the comma is decimal. */
    private final char separator;

    private int at;
    private int depth;

    private EqField(String code) {
        this.code = code;
        separator = code.replace("\\;", "").contains(";") ? ';' : ',';
    }

    /** Takes what follows the word EQ. */
    public static Formula read(String code) throws Dot8Exception {
        return new EqField(FORMAT_SWITCH.matcher(code).replaceAll("")).sequence(false);
    }

    private Formula sequence(boolean argument) throws Dot8Exception {
        var parts = new ArrayList<Formula>();
        var text = new StringBuilder();
        Matcher command = COMMAND.matcher(code);
        for (int brackets = 0; at < code.length(); ) {
            char c = code.charAt(at);
            if (argument && brackets == 0 && (c == separator || c == ')')) {
                break;
            }
            if (c == '\\' && command.region(at, code.length()).lookingAt()) {
                parts.add(Formulas.text(text.toString()));
                text.setLength(0);
                at = command.end();
                parts.add(command(command.group(1).toLowerCase(Locale.ROOT), command.group(2), arguments()));
            } else {
                brackets += c == '(' ? 1 : c == ')' ? -1 : 0;
                at += c == '\\' && at + 1 < code.length() ? 1 : 0;
                text.append(code.charAt(at++));
            }
        }
        parts.add(Formulas.text(text.toString()));
        return new Row(parts);
    }

    private List<Formula> arguments() throws Dot8Exception {
        Limits.checkNesting(++depth);
        var arguments = new ArrayList<Formula>();
        do {
            arguments.add(sequence(true));
        } while (at < code.length() && code.charAt(at++) == separator);
        depth--;
        return arguments;
    }

    private Formula command(String name, String switches, List<Formula> arguments) {
        String options = switches.toLowerCase(Locale.ROOT);
        Formula first = arguments.get(0);
        int count = arguments.size();
        if (name.equals("f") && count == 2) {
            return new Formula.Fraction(first, arguments.get(1));
        } else if (name.equals("r") && count <= 2) {
            return new Formula.Root(arguments.get(count - 1), count == 2 ? first : NONE);
        } else if (name.equals("s") && count == 2 && options.isBlank()) {
            return new Scripts(Formulas.PREVIOUS, arguments.get(1), first);
        } else if (name.equals("i") && count == 3) {
            String sign = options.contains("\\su") ? "∑" : options.contains("\\pr") ? "∏" : "∫";
            var base = Formulas.text(option(switches, "[fv]c", sign));
            return Formulas.row(new Scripts(base, first, arguments.get(1)), arguments.get(2));
        }
        Formula all = list(arguments);
        return switch (name) {
            case "s" ->
                options.contains("\\do") != options.contains("-") ? Formulas.lowered(all) : Formulas.raised(all);
            case "b" -> bracketed(switches, all);
            case "a" -> array(switches, arguments);
            case "x" -> boxed(options, all);
            case "l" -> all;
            case "d" -> Formulas.row(Formulas.BLANK, all);
            case "o" -> new Uncovered("overstrike");
            default -> new Uncovered("EQ \\" + name);
        };
    }

    private Formula list(List<Formula> arguments) {
        var parts = new ArrayList<Formula>();
        for (Formula argument : arguments) {
            parts.add(parts.isEmpty() ? argument : Formulas.row(Formulas.text("" + separator), argument));
        }
        return new Row(parts);
    }

    private static Formula bracketed(String switches, Formula content) {
        String both = option(switches, "bc", switches.isBlank() ? "(" : "");
        int pair = both.isEmpty() ? -1 : BRACKETS.indexOf(both);
        String closing = pair >= 0 && pair % 2 == 0 ? BRACKETS.substring(pair + 1, pair + 2) : both;
        return new Formula.Fenced(option(switches, "lc", both), content, option(switches, "rc", closing));
    }

    private static Formula array(String switches, List<Formula> cells) {
        Matcher given = COLUMNS.matcher(switches);
        return Formulas.array(cells, given.find() ? Integer.parseInt(given.group(1)) : 1);
    }

    private static Formula boxed(String options, Formula content) {
        return switch (options.strip()) {
            case "\\to" -> Formulas.over(content, "¯");
            case "\\bo" -> Formulas.under(content, "¯");
            default ->
                options.contains("\\le") && options.contains("\\ri") && !options.contains("\\to")
                        ? new Formula.Fenced("|", content, "|")
                        : Formulas.framed(content);
        };
    }

    private static String option(String switches, String name, String otherwise) {
        Matcher option = Pattern.compile("(?i)\\\\" + name + "\\s*\\\\?(\\S)").matcher(switches);
        return option.find() ? option.group(1) : otherwise;
    }
}
