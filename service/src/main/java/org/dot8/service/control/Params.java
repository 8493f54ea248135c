package org.dot8.service.control;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dot8.messages.Messages;
import org.dot8.text.TextInput;

/** The named parameters of a call. A null counts as absent, and one of the wrong type is refused. */
public record Params(JsonObject json) {
    private static final Messages MESSAGES = Messages.of(Params.class);

    /** Refuses any other parameter, which would otherwise be a silent typing mistake. */
    public void allowOnly(String... names) throws RpcException {
        for (String name : json.keySet()) {
            if (!List.of(names).contains(name)) {
                throw invalid("param.unknown", name);
            }
        }
    }

    public Optional<String> text(String name) throws RpcException {
        return primitive(name, JsonPrimitive::isString, "param.text").map(JsonPrimitive::getAsString);
    }

    public Optional<Boolean> flag(String name) throws RpcException {
        return primitive(name, JsonPrimitive::isBoolean, "param.flag").map(JsonPrimitive::getAsBoolean);
    }

    public Optional<Integer> number(String name, int least, int most) throws RpcException {
        Optional<JsonElement> value = present(name);
        if (value.isEmpty()) {
            return Optional.empty();
        }
        String digits = value.get().toString();
        if (!digits.matches("-?\\d{1,10}") || Long.parseLong(digits) < least || Long.parseLong(digits) > most) {
            throw invalid("param.number", name, least, most);
        }
        return Optional.of(Integer.parseInt(digits));
    }

    /** Reads bytes, which JSON carries as Base64. */
    public Optional<byte[]> bytes(String name) throws RpcException {
        try {
            return text(name).map(base64 -> Base64.getDecoder().decode(base64.replace("\n", "")));
        } catch (IllegalArgumentException e) {
            throw invalid("param.bytes", name);
        }
    }

    /** Reads a user's text, which comes as {@code text}, or as {@code bytes} with an optional {@code encoding}. */
    public String content() throws IOException {
        Optional<String> text = text("text");
        Optional<byte[]> bytes = bytes("bytes");
        Optional<String> encoding = text("encoding");
        if (text.isPresent() == bytes.isPresent() || (text.isPresent() && encoding.isPresent())) {
            throw invalid("param.content");
        }
        return text.isPresent() ? text.get() : TextInput.decode(bytes.orElseThrow(), encoding.orElse(TextInput.AUTO));
    }

    /** Returns the failure for a parameter that is needed and absent. */
    public static RpcException missing(String name) {
        return invalid("param.missing", name);
    }

    private Optional<JsonElement> present(String name) {
        return Optional.ofNullable(json.get(name)).filter(value -> !value.isJsonNull());
    }

    private Optional<JsonPrimitive> primitive(String name, Predicate<JsonPrimitive> fits, String complaint)
            throws RpcException {
        Optional<JsonElement> value = present(name);
        if (value.isPresent() && !(value.get() instanceof JsonPrimitive primitive && fits.test(primitive))) {
            throw invalid(complaint, name);
        }
        return value.map(JsonElement::getAsJsonPrimitive);
    }

    private static RpcException invalid(String key, Object... arguments) {
        return new RpcException(RpcException.INVALID_PARAMS, MESSAGES.get(key, arguments));
    }
}
