package org.dot8.service.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;

/** Somebody who uses the room through curl. */
public final class Visitor {
    public record Answer(int status, String location, String body) {
        String field(String name) {
            Matcher field =
                    Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)").matcher(body);
            assertThat(field.find()).as("a field %s in %s", name, body).isTrue();
            return field.group(1);
        }

        /** Returns where a form has led, once it is known to have been taken. */
        public String accepted() {
            assertThat(status).as(body).isEqualTo(303);
            return URI.create(location).getPath();
        }

        String refused(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            return body;
        }
    }

    private final Dot8 dot8;
    private final Room room;
    private final List<String> curl;
    private String token;

    public Visitor(Dot8 dot8, Room room) {
        this(dot8, room, List.of("curl"));
    }

    Visitor(Dot8 dot8, Room room, List<String> curl) {
        this.dot8 = dot8;
        this.room = room;
        this.curl = curl;
    }

    Answer get(String path, String... options) throws Exception {
        return finish(start(path, List.of(options)));
    }

    /** Sends a form with the token and these fields, which are written as for curl's {@code -F}. */
    public Answer post(String path, String... fields) throws Exception {
        return finish(startPost(path, fields));
    }

    Program startPost(String path, String... fields) throws Exception {
        var options = new ArrayList<>(List.of("-F", "token=" + token()));
        Stream.of(fields).forEach(field -> options.addAll(List.of("-F", field)));
        return start(path, options);
    }

    Answer emboss(String text) throws Exception {
        return post(post("/", "embosser=hall", "text=" + text).accepted() + "/emboss", "seen=1");
    }

    String token() throws Exception {
        if (token == null) {
            token = get("/").field("token");
        }
        return token;
    }

    static Answer finish(Program curl) throws Exception {
        Program.Result result = curl.finish();
        String body = result.succeeded();
        String[] facts = result.err().split(" ", 2);
        return new Answer(Integer.parseInt(facts[0]), facts[1], body);
    }

    private Program start(String path, List<String> options) throws IOException {
        var command = new ArrayList<>(curl);
        command.addAll(List.of("-sS", "--noproxy", "*", "-w", "%{stderr}%{http_code} %{redirect_url}"));
        command.addAll(options);
        command.add(room.address().resolve(path).toString());
        return dot8.startTool(command.toArray(String[]::new));
    }
}
