package io.swfscript.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.host.JsonData;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** The bindings that a request brings: the members of its JSON body, and its query parameters over those. */
final class RequestData {
    private RequestData() {}

    static Map<String, @Nullable Object> of(Request request, int largestBody) throws Refusal {
        Map<String, @Nullable Object> data =
                new LinkedHashMap<>(request.getMethod().equals("POST") ? body(request, largestBody) : Map.of());
        for (Fields.Field field : query(request)) {
            if (Attributes.isReserved(field.getName())) {
                throw new Refusal(HttpStatus.BAD_REQUEST_400, "a request cannot set the engine's attributes");
            }
            List<Object> values =
                    field.getValues().stream().map(NumericText::parse).toList();
            data.put(field.getName(), values.size() == 1 ? values.get(0) : values);
        }
        return data;
    }

    private static Fields query(Request request) throws Refusal {
        try {
            return Request.extractQueryParameters(request, UTF_8);
        } catch (RuntimeException malformed) {
            throw new Refusal(HttpStatus.BAD_REQUEST_400, "the query is not percent-encoded UTF-8");
        }
    }

    private static Map<String, @Nullable Object> body(Request request, int largest) throws Refusal {
        try {
            byte[] bytes = request.getLength() > largest
                    ? null
                    : Request.asInputStream(request).readNBytes(largest + 1);
            if (bytes == null || bytes.length > largest) {
                throw new Refusal(
                        HttpStatus.PAYLOAD_TOO_LARGE_413, "the body is larger than the limit of " + largest + " bytes");
            }
            return bytes.length == 0
                    ? Map.of()
                    : JsonData.bindings(ScriptSource.decode("body", bytes, null, doubt -> {}));
        } catch (IOException | ScriptException e) {
            throw new Refusal(
                    HttpStatus.BAD_REQUEST_400,
                    e instanceof ScriptException ? String.valueOf(e.getMessage()) : "the body is incomplete");
        }
    }
}
