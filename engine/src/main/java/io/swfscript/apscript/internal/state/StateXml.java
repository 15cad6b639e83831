package io.swfscript.apscript.internal.state;

import io.swfscript.apscript.internal.value.Range;
import io.swfscript.apscript.internal.value.Time;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.bindings.NumericText;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.text.Xml;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.script.ScriptException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The file of persistent variables. docs/apscript.md gives its format. */
final class StateXml {
    private static final String ROOT = "apscript-state";
    private static final String VERSION = "1";

    /** What XML cannot hold, or would change. */
    private static final Pattern UNSAFE =
            Pattern.compile("[^\\t\\n\\x20-\\x7E\\xA0-\\u2027\\u202A-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamReader in;
    private final Budget budget;

    private StateXml(XMLStreamReader in, Budget budget) {
        this.in = in;
        this.budget = budget;
    }

    static String write(Map<String, @Nullable Object> variables) {
        StringBuilder out = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + ROOT + " version=\"" + VERSION + "\">\n");
        variables.forEach((name, value) -> write(
                        value,
                        out.append("  <variable name=\"")
                                .append(Xml.escape(name))
                                .append("\">"))
                .append("</variable>\n"));
        return out.append("</" + ROOT + ">\n").toString();
    }

    private static StringBuilder write(@Nullable Object value, StringBuilder out) {
        if (value instanceof List<?> array) {
            out.append("<array>");
            array.forEach(element -> write(element, out));
            return out.append("</array>");
        }
        if (value instanceof Map<?, ?> map) {
            out.append("<map>");
            map.forEach((key, element) -> write(element, write(key, out)));
            return out.append("</map>");
        }
        if (value instanceof String text && UNSAFE.matcher(text).find()) {
            out.append("<utf16>");
            text.chars().forEach(c -> out.append(HexFormat.of().toHexDigits((char) c)));
            return out.append("</utf16>");
        }
        if (value == null) {
            return out.append("<null/>");
        }
        String tag = value instanceof Long
                ? "integer"
                : value instanceof Double
                        ? "float"
                        : value instanceof Boolean
                                ? "bool"
                                : value instanceof Number
                                        ? "number"
                                        : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        return out.append('<')
                .append(tag)
                .append('>')
                .append(Xml.escape(String.valueOf(value instanceof Time time ? (Object) time.seconds() : value)))
                .append("</")
                .append(tag)
                .append('>');
    }

    /** Refuses a damaged file, with the place of the damage. */
    static Map<String, @Nullable Object> read(String name, byte[] content, Budget budget) {
        ScriptSource source;
        try {
            source = ScriptSource.decode(name, content, null, doubt -> {});
        } catch (ScriptException e) {
            throw ScriptError.of(((SwfScriptException) e).diagnostic());
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return new StateXml(factory.createXMLStreamReader(new StringReader(source.text())), budget).variables();
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            int start = line <= 1 ? 0 : StringUtils.ordinalIndexOf(source.text(), "\n", line - 1) + 1;
            int at = Math.min(
                    source.text().length(),
                    start
                            + Math.max(
                                    0,
                                    e.getLocation() == null
                                            ? 0
                                            : e.getLocation().getColumnNumber() - 1));
            throw new ScriptError(
                            new Span(source, at, at),
                            "the state file cannot be read: "
                                    + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""))
                    .hint("it was left as it is; mend it, or delete it to start afresh");
        }
    }

    private Map<String, @Nullable Object> variables() throws XMLStreamException {
        check(
                in.nextTag() == XMLStreamConstants.START_ELEMENT
                        && in.getLocalName().equals(ROOT),
                "expected <" + ROOT + ">");
        String version = in.getAttributeValue(null, "version");
        check(VERSION.equals(version), "it has the format version " + version + ", and this release knows " + VERSION);
        Map<String, @Nullable Object> variables = new TreeMap<>();
        while (hasChild()) {
            String name = in.getAttributeValue(null, "name");
            check(
                    in.getLocalName().equals("variable") && name != null && !variables.containsKey(name),
                    "expected a <variable> with a name of its own");
            List<@Nullable Object> values = children();
            check(values.size() == 1, "a variable has one value");
            variables.put(name, values.get(0));
        }
        while (in.hasNext()) {
            in.next();
        }
        return variables;
    }

    private boolean hasChild() throws XMLStreamException {
        return in.nextTag() == XMLStreamConstants.START_ELEMENT;
    }

    private List<@Nullable Object> children() throws XMLStreamException {
        List<@Nullable Object> values = new ArrayList<>();
        while (hasChild()) {
            budget.step(1);
            values.add(value());
        }
        return values;
    }

    private @Nullable Object value() throws XMLStreamException {
        String tag = in.getLocalName();
        if (!tag.equals("array") && !tag.equals("map")) {
            String text = in.getElementText();
            try {
                return single(tag, text);
            } catch (IllegalArgumentException | ScriptError e) {
                throw new XMLStreamException(
                        "<" + tag + "> cannot hold '" + StringUtils.abbreviate(text, 40) + "'", in.getLocation());
            }
        }
        budget.enter();
        List<@Nullable Object> values = children();
        budget.leave();
        if (tag.equals("array")) {
            return values;
        }
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i += 2) {
            check(
                    i + 1 < values.size() && Values.isBasic(values.get(i)) && !map.containsKey(values.get(i)),
                    "a map has keys and values in turn");
            map.put(values.get(i), values.get(i + 1));
        }
        return map;
    }

    private static @Nullable Object single(String tag, String text) {
        String word = text.strip();
        if (tag.equals("null") && word.isEmpty()) {
            return null;
        }
        Object value = switch (tag) {
            case "string" -> text;
            case "utf16" ->
                word.length() % 4 == 0
                        ? ByteBuffer.wrap(HexFormat.of().parseHex(word))
                                .asCharBuffer()
                                .toString()
                        : null;
            case "integer" -> Long.valueOf(word);
            case "float" -> Double.valueOf(word);
            case "time" -> new Time(Long.parseLong(word));
            case "range" ->
                new Range(
                        Long.parseLong(StringUtils.substringBefore(word, "..")),
                        Long.parseLong(StringUtils.substringAfter(word, "..")));
            case "bool" -> NumericText.parse(word) instanceof Boolean flag ? flag : null;
            case "number" -> NumericText.parse(word) instanceof NumericText number ? number : null;
            default -> null;
        };
        if (value == null) {
            throw new IllegalArgumentException(tag);
        }
        return value;
    }

    private void check(boolean holds, String rule) throws XMLStreamException {
        if (!holds) {
            throw new XMLStreamException(rule, in.getLocation());
        }
    }
}
