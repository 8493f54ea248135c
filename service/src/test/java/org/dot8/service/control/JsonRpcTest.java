package org.dot8.service.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codes and the shapes of the answers are those of the JSON-RPC 2.0 specification. */
class JsonRpcTest {
    private final JsonRpc rpc = new JsonRpc(Map.of(
            "twice",
            (params, caller) -> {
                params.allowOnly("n");
                return new JsonPrimitive(2 * params.number("n", 0, 100).orElseThrow(() -> Params.missing("n")));
            },
            "greedy",
            (params, caller) -> new JsonPrimitive(new long[Integer.MAX_VALUE].length),
            "crash",
            (params, caller) -> {
                throw new IllegalStateException("пароль");
            }));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -32700 | {"jsonrpc":"2.0","method":"twice
            -32700 | {jsonrpc:'2.0'}
            -32700 | {} {}
            -32600 | []
            -32600 | 1
            -32600 | {"jsonrpc":"1.0","id":1,"method":"twice"}
            -32600 | {"jsonrpc":"2.0","method":1}
            -32601 | {"jsonrpc":"2.0","id":1,"method":"thrice"}
            -32602 | {"jsonrpc":"2.0","id":1,"method":"twice"}
            -32602 | {"jsonrpc":"2.0","id":1,"method":"twice","params":[1]}
            -32602 | {"jsonrpc":"2.0","id":1,"method":"twice","params":{"n":"1"}}
            -32602 | {"jsonrpc":"2.0","id":1,"method":"twice","params":{"n":1e999999999}}
            -32602 | {"jsonrpc":"2.0","id":1,"method":"twice","params":{"n":101}}
            -32602 | {"jsonrpc":"2.0","id":1,"method":"twice","params":{"n":1,"m":1}}
            -32603 | {"jsonrpc":"2.0","id":1,"method":"crash"}
            """)
    void refusesWithTheRightCode(int code, String line) {
        assertThat(codeOf(line)).isEqualTo(code);
        assertThat(answer(line).toString()).doesNotContain("пароль");
    }

    @Test
    void answersABatchAndNoNotification() {
        String notification = "{\"jsonrpc\":\"2.0\",\"method\":\"twice\",\"params\":{\"n\":1}}";
        String request = "{\"jsonrpc\":\"2.0\",\"id\":\"я\",\"method\":\"twice\",\"params\":{\"n\":21}}";
        assertThat(answer(notification)).isEmpty();
        assertThat(answer("[" + notification + "," + request + "]"))
                .hasValue(JsonParser.parseString("[{'jsonrpc':'2.0','id':'я','result':42}]"));
    }

    @Test
    void givesOutEachResultOfABatchBeforeItMakesTheNext() {
        var out = new StringBuilder();
        var counting = new JsonRpc(Map.of("begun", (params, caller) -> new JsonPrimitive(!out.isEmpty())));
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"begun\"}";

        counting.answer(("[" + request + "," + request + "]").getBytes(UTF_8), null, out::append);

        assertThat(out).containsSubsequence("false", "true").endsWith("]\n").hasLineCount(1);
    }

    @Test
    void aRequestThatExhaustsTheMemoryIsRefusedForNow() {
        assertThat(answer("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"greedy\"}")
                        .toString())
                .contains("-32000", "MiB of memory", "\"temporary\":true");
    }

    @Test
    void answersInTheLanguageOfEachRequest() {
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"twice\"%s}";
        assertThat(answer(request.formatted(",\"language\":\"ru-RU\"")).toString())
                .contains("Не задан параметр");
        assertThat(answer(request.formatted("")).toString()).contains("is missing");
    }

    @Test
    void refusesWhatIsPastALimitOrNotUtf8() {
        assertThat(codeOf("[".repeat(100_000))).isEqualTo(-32700);
        assertThat(codeOf("[[" + "0,".repeat(JsonRpc.MAX_VALUES - 2) + "0]]")).isEqualTo(-32700);
        assertThat(codeOf("{\"a\":[" + "0,".repeat(JsonRpc.MAX_VALUES - 3) + "0]}"))
                .isEqualTo(-32600);
        assertThat(codeOf("[" + "0,".repeat(JsonRpc.MAX_BATCH) + "0]")).isEqualTo(-32600);
        assertThat(answer(new byte[] {'"', (byte) 0xFF, '"'}).toString()).contains("-32700");
    }

    private int codeOf(String line) {
        return ((JsonObject) answer(line).orElseThrow())
                .getAsJsonObject("error")
                .get("code")
                .getAsInt();
    }

    private Optional<JsonElement> answer(String line) {
        return answer(line.getBytes(UTF_8));
    }

    private Optional<JsonElement> answer(byte[] line) {
        var out = new StringBuilder();
        rpc.answer(line, null, out::append);
        return out.isEmpty() ? Optional.empty() : Optional.of(JsonParser.parseString(out.toString()));
    }
}
