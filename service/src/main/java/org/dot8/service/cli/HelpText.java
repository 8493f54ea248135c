package org.dot8.service.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.messages.Messages;
import org.dot8.messages.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Help in the user's language. A command and each of its mixins keep their texts in their own package's messages,
 * under picocli's keys: {@code dot8.show.usage.description}, {@code dot8.show.file}, or {@code file} for any command.
 */
final class HelpText extends ResourceBundle {
    private static final Messages MESSAGES = Messages.of(HelpText.class);

    private final Map<String, String> texts = new HashMap<>();

    private HelpText(CommandSpec command) {
        add(MESSAGES.bundle());
        addPackagesOf(command);
    }

    static void attachTo(CommandLine command) {
        command.setResourceBundle(new HelpText(command.getCommandSpec()));
        for (CommandLine subcommand : command.getSubcommands().values()) {
            subcommand.setResourceBundle(new HelpText(subcommand.getCommandSpec()));
        }
    }

    static String of(CommandLine command) {
        attachTo(command);
        command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return command.setUsageHelpLongOptionsMaxWidth(24).getUsageMessage(Ansi.OFF);
    }

    /** Words a mistake on the command line; picocli's own sentences are English only. */
    static String explain(ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            String typed = unmatched.getUnmatched().get(0);
            CommandSpec command = mistake.getCommandLine().getCommandSpec();
            return Spelling.withHint(MESSAGES.get("misuse.unknown", typed), typed.split("=", 2)[0], words(command));
        }
        if (mistake instanceof MissingParameterException missing) {
            return MESSAGES.get("misuse.missing", names(missing.getMissing()));
        }
        if (mistake instanceof OverwrittenOptionException repeated) {
            return MESSAGES.get("misuse.repeated", names(List.of(repeated.getOverwritten())));
        }
        if (mistake.getArgSpec() != null) {
            return MESSAGES.get("misuse.value", mistake.getValue(), names(List.of(mistake.getArgSpec())));
        }
        return Messages.printable(String.valueOf(mistake.getMessage()));
    }

    /** Returns the commands and options that a command's help lists. */
    private static List<String> words(CommandSpec command) {
        return Stream.concat(
                        command.subcommands().values().stream()
                                .map(CommandLine::getCommandSpec)
                                .filter(subcommand -> !subcommand.usageMessage().hidden())
                                .map(CommandSpec::name),
                        command.options().stream()
                                .filter(option -> !option.hidden())
                                .map(OptionSpec::longestName))
                .toList();
    }

    private static String names(List<ArgSpec> arguments) {
        return arguments.stream()
                .map(argument -> argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel())
                .collect(Collectors.joining(", "));
    }

    private void addPackagesOf(CommandSpec command) {
        command.mixins().values().forEach(this::addPackagesOf);
        add(Messages.of(command.userObject().getClass()).bundle());
    }

    private void add(ResourceBundle bundle) {
        bundle.keySet().forEach(key -> texts.put(key, bundle.getString(key)));
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return texts.get(key);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(texts.keySet());
    }
}
