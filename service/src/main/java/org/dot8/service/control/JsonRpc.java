package org.dot8.service.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dot8.core.spool.TryLaterException;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's side of JSON-RPC 2.0, without I/O: a line in, an answer out. */
final class JsonRpc {
    static final int MAX_VALUES = 10_000;
    static final int MAX_NESTING = 16;
    static final int MAX_BATCH = 100;

    private static final Logger LOG = LoggerFactory.getLogger(JsonRpc.class);
    private static final Messages MESSAGES = Messages.of(JsonRpc.class);

    private final Map<String, Method> methods;

    JsonRpc(Map<String, Method> methods) {
        this.methods = methods;
    }

    /**
     * Runs a request or a batch of them, and gives out the line that answers it. Notifications get no answer. A batch
     * is answered piece by piece, since all of its results together could fill the memory.
     */
    void answer(byte[] line, Caller caller, Consumer<String> out) {
        JsonElement message;
        try {
            message = parse(line);
        } catch (IOException | JsonParseException e) {
            out.accept(
                    refusal(RpcException.PARSE_ERROR, MESSAGES.get("json.malformed", MAX_VALUES, MAX_NESTING)) + "\n");
            return;
        }
        if (!(message instanceof JsonArray batch) || batch.isEmpty()) {
            answer(message, caller).map(answer -> answer + "\n").ifPresent(out);
        } else if (batch.size() > MAX_BATCH) {
            out.accept(refusal(RpcException.INVALID_REQUEST, MESSAGES.get("batch.long", MAX_BATCH)) + "\n");
        } else {
            answerEach(batch, caller, out);
        }
    }

    private void answerEach(JsonArray batch, Caller caller, Consumer<String> out) {
        boolean begun = false;
        for (JsonElement request : batch) {
            Optional<String> answer = answer(request, caller).map(JsonElement::toString);
            if (answer.isPresent()) {
                out.accept((begun ? "," : "[") + answer.get());
                begun = true;
            }
        }
        if (begun) {
            out.accept("]\n");
        }
    }

    /** Returns a refusal of the whole connection. */
    static JsonElement refusal(IOException reason) {
        return failure(JsonNull.INSTANCE, reason);
    }

    /** Returns an error that belongs to no request. */
    private static JsonElement refusal(int code, String sentence) {
        return error(JsonNull.INSTANCE, code, sentence);
    }

    private static JsonElement parse(byte[] line) throws IOException {
        var reader = new JsonReader(new InputStreamReader(new ByteArrayInputStream(line), UTF_8.newDecoder())) {
            private int values = 1;

            /** A line of small values would grow fortyfold as a tree. */
            @Override
            public boolean hasNext() throws IOException {
                boolean more = super.hasNext();
                if (more && ++values > MAX_VALUES) {
                    throw new IOException("too many values");
                }
                return more;
            }
        };
        reader.setStrictness(Strictness.STRICT);
        reader.setNestingLimit(MAX_NESTING);
        JsonElement message = JsonParser.parseReader(reader);
        if (reader.peek() != JsonToken.END_DOCUMENT) {
            throw new IOException("more than one value");
        }
        return message;
    }

    private Optional<JsonElement> answer(JsonElement message, Caller caller) {
        if (!(message instanceof JsonObject request)
                || !new JsonPrimitive("2.0").equals(request.get("jsonrpc"))
                || !(request.get("method") instanceof JsonPrimitive name && name.isString())
                || request.get("id") instanceof JsonObject
                || request.get("id") instanceof JsonArray) {
            return Optional.of(refusal(RpcException.INVALID_REQUEST, MESSAGES.get("request.malformed")));
        }
        Locale language = request.get("language") instanceof JsonPrimitive tag
                ? Locale.forLanguageTag(tag.getAsString())
                : Locale.getDefault();
        JsonElement answer = Messages.speaking(language, () -> run(name.getAsString(), request, caller));
        return request.has("id") ? Optional.of(answer) : Optional.empty();
    }

    private JsonElement run(String name, JsonObject request, Caller caller) {
        JsonElement id = request.has("id") ? request.get("id") : JsonNull.INSTANCE;
        Method method = methods.get(name);
        if (method == null) {
            return error(id, RpcException.METHOD_NOT_FOUND, MESSAGES.get("method.unknown", name));
        }
        try {
            return response(id, "result", method.call(params(request), caller));
        } catch (IOException e) {
            return failure(id, e);
        } catch (UncheckedIOException e) {
            return error(id, RpcException.FAILED, Dot8Exception.describe(e.getCause() == null ? e : e.getCause()));
        } catch (OutOfMemoryError e) {
            LOG.error("{}", MESSAGES.own("method.crashed", name, e.getClass().getName()));
            return failure(
                    id,
                    new TryLaterException(
                            MESSAGES.get("memory.full", Runtime.getRuntime().maxMemory() >> 20)));
        } catch (RuntimeException | StackOverflowError e) {
            // The exception's own message may quote the user's text.
            String sentence = MESSAGES.get("method.crashed", name, e.getClass().getName());
            LOG.error("{}", MESSAGES.own("method.crashed", name, e.getClass().getName()));
            LOG.trace("Cause:", e);
            return error(id, RpcException.INTERNAL_ERROR, sentence);
        }
    }

    private static Params params(JsonObject request) throws RpcException {
        JsonElement params = request.get("params");
        if (params instanceof JsonObject named) {
            return new Params(named);
        }
        if (params == null || params.isJsonNull() || params.equals(new JsonArray())) {
            return new Params(new JsonObject());
        }
        throw new RpcException(RpcException.INVALID_PARAMS, MESSAGES.get("params.unnamed"));
    }

    private static JsonElement failure(JsonElement id, IOException cause) {
        int code = cause instanceof RpcException refusal ? refusal.code() : RpcException.FAILED;
        JsonObject answer = error(id, code, Dot8Exception.describe(cause));
        if (cause instanceof TryLaterException) {
            var data = new JsonObject();
            data.addProperty("temporary", true);
            answer.getAsJsonObject("error").add("data", data);
        }
        return answer;
    }

    private static JsonObject error(JsonElement id, int code, String sentence) {
        var error = new JsonObject();
        error.addProperty("code", code);
        error.addProperty("message", sentence);
        return response(id, "error", error);
    }

    private static JsonObject response(JsonElement id, String kind, JsonElement content) {
        var response = new JsonObject();
        response.addProperty("jsonrpc", "2.0");
        response.add("id", id);
        response.add(kind, content);
        return response;
    }
}
