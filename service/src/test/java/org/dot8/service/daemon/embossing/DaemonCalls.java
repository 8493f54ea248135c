package org.dot8.service.daemon.embossing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.testing.Eventually;

/** Speaks to the daemon as another program would, which is also quicker than starting a command. */
record DaemonCalls(Dot8 dot8) {
    record Job(long id, String owner, String state, int pages, int pagesSent, String reason) {}

    private static final Gson GSON = new Gson();

    JsonObject answer(String method, Map<String, ?> params) throws IOException {
        try (var socket = SocketChannel.open(UnixDomainSocketAddress.of(dot8.socket()))) {
            String request = GSON.toJson(Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params));
            Channels.newOutputStream(socket).write((request + "\n").getBytes(UTF_8));
            String line = new BufferedReader(Channels.newReader(socket, UTF_8)).readLine();
            if (line == null) {
                throw new EOFException();
            }
            return JsonParser.parseString(line).getAsJsonObject();
        }
    }

    JsonElement call(String method, Map<String, ?> params) throws IOException {
        JsonObject answer = answer(method, params);
        assertThat(answer.get("error")).isNull();
        return answer.get("result");
    }

    long print(String text) throws IOException {
        return call("print", Map.of("text", text)).getAsJsonObject().get("id").getAsLong();
    }

    List<Job> jobs() throws IOException {
        return List.of(GSON.fromJson(call("jobs", Map.of()), Job[].class));
    }

    Job job(long id) throws IOException {
        return GSON.fromJson(call("job", Map.of("id", id)), Job.class);
    }

    Job await(long id, String state) throws IOException {
        Eventually.holds(() -> assertThat(job(id).state()).isEqualTo(state));
        return job(id);
    }

    void awaitStall(long id) {
        Eventually.holds(() -> assertThat(job(id).reason()).contains("has taken no page"));
    }
}
