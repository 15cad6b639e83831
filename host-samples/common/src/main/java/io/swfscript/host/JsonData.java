package io.swfscript.host;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON object as bindings: maps, lists, strings, booleans and numbers. Fractions stay decimal, so 1.50
 * shows as 1.50.
 */
public final class JsonData {
    private static final int DEEPEST = 200;

    /** Comments and a last comma are what people leave in files that they edit. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private JsonData() {}

    public static Map<String, @Nullable Object> bindings(ScriptSource source) throws ScriptException, IOException {
        // DOS editors end a file with Ctrl-Z.
        String text = source.text().endsWith("\u001A")
                ? source.text().substring(0, source.text().length() - 1)
                : source.text();
        try (JsonParser parser = JSON.createParser(text)) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw refusal(parser, "expected a JSON object, whose members become the bindings");
                }
                Map<String, @Nullable Object> members = object(parser, true);
                if (parser.nextToken() != null) {
                    throw refusal(parser, "expected the end of the file after the object");
                }
                return members;
            } catch (JsonProcessingException e) {
                JsonLocation location = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
                int offset = (int) Math.max(0, Math.min(location.getCharOffset(), text.length()));
                String message = e.getOriginalMessage()
                        .replaceFirst(
                                "(?s)( \\((start marker|for \\w+ starting) at .*|, from `.*(?=\\))|: enable `.*)", "");
                throw new SwfScriptException(
                        new Diagnostic(Diagnostic.Severity.ERROR, message, null, source, offset, offset), null);
            }
        }
    }

    private static Map<String, @Nullable Object> object(JsonParser parser, boolean bindings) throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (bindings && (name.isEmpty() || Attributes.isReserved(name))) {
                throw refusal(
                        parser,
                        name.isEmpty() ? "a binding needs a name" : "data cannot set the engine's attribute " + name);
            }
            parser.nextToken();
            members.put(name, value(parser));
        }
        return members;
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, false);
            case START_ARRAY -> array(parser);
            case VALUE_NUMBER_INT -> parser.getNumberValue();
            case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private static List<@Nullable Object> array(JsonParser parser) throws IOException {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(parser));
        }
        return elements;
    }

    private static JsonParseException refusal(JsonParser parser, String message) {
        return new JsonParseException(parser, message, parser.currentTokenLocation());
    }

    /** Writes maps, lists, numbers and booleans as they are, and anything else as its text. */
    public static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                out.writeFieldName(String.valueOf(member.getKey()));
                write(out, member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(out, element);
            }
            out.writeEndArray();
        } else {
            out.writeObject(
                    value == null
                                    || value instanceof Boolean
                                    || (value instanceof Number && !(value instanceof NumericText))
                            ? value
                            : value.toString());
        }
    }
}
