package org.dot8.service.packaging;

import java.util.List;
import org.dot8.messages.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The man page, in roff, from the same texts as {@code --help}. */
final class ManPage {
    private static final Messages MESSAGES = Messages.of(ManPage.class);

    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(CommandLine program) {
        var page = new ManPage();
        page.write(program);
        return page.roff.toString();
    }

    private void write(CommandLine program) {
        CommandSpec root = program.getCommandSpec();
        // Hyphens and stretched spaces only get in the way on a Braille display.
        roff.append(".TH DOT8 1\n.nh\n.ad l\n");
        section("name");
        text("dot8 - " + description(root));
        section("synopsis");
        text(MESSAGES.get("synopsis.text"));
        section("description");
        text(MESSAGES.get("description.text"));
        section("options");
        arguments(root);
        section("commands");
        for (CommandLine command : program.getSubcommands().values()) {
            command(command.getCommandSpec());
        }
        glossary("status", "0", "1", "2");
        glossary("environment", "DOT8_CONFIG", "DOT8_SOCKET", "DOT8_JAVA_OPTS", "JAVA_HOME");
        glossary("files", "/etc/dot8/dot8.toml", "/run/dot8/control", "/var/lib/dot8", "/usr/share/doc/dot8");
    }

    private void command(CommandSpec command) {
        if (!command.usageMessage().hidden()) {
            roff.append(".SS ");
            text(command.qualifiedName());
            text(description(command));
            arguments(command);
        }
    }

    private void arguments(CommandSpec command) {
        for (List<? extends ArgSpec> kind : List.of(command.positionalParameters(), command.options())) {
            kind.stream()
                    .filter(argument -> !argument.hidden() && !argument.inherited())
                    .forEach(argument -> entry(label(argument), String.join(" ", argument.description())));
        }
    }

    private static String label(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option)) {
            return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
        }
        String names = String.join(", ", option.names());
        if (option.negatable()) {
            return names.replaceFirst("--(no-)?", "--[no-]");
        }
        return option.arity().max() == 0 ? names : names + " " + option.paramLabel();
    }

    private static String description(CommandSpec command) {
        return String.join(" ", command.usageMessage().description());
    }

    private void glossary(String section, String... terms) {
        section(section);
        for (String term : terms) {
            entry(term, MESSAGES.get(section + "." + term));
        }
    }

    private void section(String key) {
        roff.append(".SH ");
        text(MESSAGES.get(key));
    }

    private void entry(String term, String meaning) {
        roff.append(".TP\n.B ");
        text(term);
        text(meaning);
    }

    private void text(String line) {
        String escaped =
                line.replace("%n", " ").replace("\\", "\\e").replace("-", "\\-").replace("\"", "\\(dq");
        roff.append(escaped.startsWith(".") || escaped.startsWith("'") ? "\\&" : "")
                .append(escaped)
                .append('\n');
    }
}
