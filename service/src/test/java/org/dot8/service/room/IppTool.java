package org.dot8.service.room;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;

/** Sends single requests with CUPS's {@code ipptool}, and returns what it prints of the answer. */
record IppTool(Dot8 dot8, String printer) {
    String print(String file, String type, String... more) throws Exception {
        return answer(startPrint(file, type, more));
    }

    Program startPrint(String file, String type, String... more) throws IOException {
        return start(
                "Print-Job",
                "ATTR mimeMediaType document-format \"" + type + "\"\n" + String.join("\n", more) + "\nFILE \""
                        + dot8.file(file) + "\"");
    }

    String ask(String operation, String... more) throws Exception {
        return answer(start(operation, String.join("\n", more)));
    }

    String job(int id) throws Exception {
        return ask("Get-Job-Attributes", "ATTR integer job-id " + id);
    }

    static String answer(Program tool) throws Exception {
        String out = tool.finish().succeeded();
        return out.substring(out.indexOf("RECEIVED"));
    }

    private Program start(String operation, String more) throws IOException {
        Path test = Files.writeString(Files.createTempFile(dot8.file(""), "", ".test"), """
                {
                OPERATION %s
                GROUP operation-attributes-tag
                ATTR charset attributes-charset utf-8
                ATTR naturalLanguage attributes-natural-language en
                ATTR uri printer-uri $uri
                %s
                }
                """.formatted(operation, more));
        return dot8.startTool("ipptool", "-tv", "-T", "170", printer, test.toString());
    }
}
