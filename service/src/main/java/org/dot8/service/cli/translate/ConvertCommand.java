package org.dot8.service.cli.translate;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.EncodingOption;
import org.dot8.service.config.UsageException;
import org.dot8.text.Encodings;
import org.dot8.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites text in another code, or lists the codes. */
@Command(name = "convert")
public final class ConvertCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(ConvertCommand.class);

    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    List<String> files = new ArrayList<>();

    /** Every message about a wrong code names {@code --encoding}, so that works here too. */
    @Option(
            names = {"--from", "--encoding"},
            paramLabel = "NAME",
            descriptionKey = "encoding")
    String from = TextInput.AUTO;

    @Option(names = "--to", paramLabel = "NAME")
    @Nullable
    String to;

    @Option(names = "--list")
    boolean list;

    @Option(names = "--json")
    boolean json;

    @Override
    public Integer call() throws IOException {
        if (list) {
            System.out.println(json ? asJson() : asLines());
            return 0;
        }
        String code = EncodingOption.checked(from);
        Charset target = target();
        return StandardOutput.run(out -> {
            var output = new EncodedOutput(target, out);
            for (String file : TextInput.orStandardInput(files)) {
                try (Reader text = TextInput.openVerbatim(file, code)) {
                    output.copy(text, TextInput.nameOf(file));
                }
            }
            output.finish();
        });
    }

    private Charset target() throws Dot8Exception {
        if (to == null || to.equalsIgnoreCase(TextInput.AUTO)) {
            throw new UsageException(MESSAGES.get("convert.target"));
        }
        Charset target = Encodings.charset(EncodingOption.checked(to));
        if (!target.canEncode()) {
            throw new UsageException(MESSAGES.get("convert.readOnly", target.name()));
        }
        return target;
    }

    private static String asLines() {
        return Encodings.all().stream().map(Charset::name).collect(Collectors.joining("\n"));
    }

    private static String asJson() {
        var codes = new JsonArray();
        for (Charset charset : Encodings.all()) {
            var aliases = new JsonArray();
            charset.aliases().stream().sorted().forEach(aliases::add);
            var code = new JsonObject();
            code.addProperty("name", charset.name());
            code.add("aliases", aliases);
            codes.add(code);
        }
        return codes.toString();
    }
}
