package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.text.Xml;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.tag.Metadata;
import io.swfscript.swf.type.SwfStrings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** {@code metadata}. Its content is a {@link Metadata} tag. */
final class MetadataDraft implements Draft {
    static final ObjectType<MetadataDraft> TYPE = new ObjectType<>(
                    Keyword.METADATA,
                    MetadataDraft::new,
                    "Describes the movie for search engines. A file wins over `xml`, and that over the other fields.")
            .readsFiles()
            .field(
                    Field.labelled("filename", "file"),
                    MetadataDraft::file,
                    "An XML file; `.xml` may be left off. It cannot have a DOCTYPE.")
            .field(
                    Field.labelled("xml", "text"),
                    (draft, values) -> draft.give("xml", values, Xml.check(values.text(0))),
                    "The XML itself.")
            .fields(text("title", "Plain text, as are those below."))
            .fields(text("description", ""))
            .fields(text("author", "Written as `dc:creator`."))
            .fields(text("publisher", ""))
            .fields(text("copyright", "Written as `dc:rights`."))
            .fields(text("url", "Written as `rdf:about`."));

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Span> spans = new LinkedHashMap<>();

    private static Consumer<ObjectType<MetadataDraft>> text(String label, String help) {
        return type -> type.field(
                Field.labelled(label, "text"),
                (draft, given) -> draft.give(label, given, Xml.escape(given.text(0))),
                help);
    }

    private void give(String label, Arguments given, String value) {
        values.put(label, value);
        spans.put(label, given.entrySpan());
    }

    private void file(Arguments given) {
        String xml = Xml.read(Assets.read(given, 0, ".xml").toArray());
        given.run().budget().retain(Values.retainedBytes(xml));
        given.owner().uses(SwfStrings.requiredFeature(xml), given.span());
        give("filename", given, xml);
    }

    @Override
    public Object finish(Completion object) {
        for (String whole : List.of("filename", "xml")) {
            if (values.containsKey(whole)) {
                spans.forEach((label, span) -> {
                    if (!label.equals(whole)) {
                        object.run().warn(span, "'" + label + "' is left out, because '" + whole + "' is given", null);
                    }
                });
                return new Metadata(values.get(whole));
            }
        }
        if (values.isEmpty()) {
            values.putAll(Map.of("title", "Untitled", "description", "A movie made with swfscript"));
        }
        return new Metadata(
                "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"><rdf:Description rdf:about=\""
                        + values.getOrDefault("url", "") + "\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">"
                        + element("title", "title") + element("description", "description")
                        + element("creator", "author")
                        + element("publisher", "publisher") + element("rights", "copyright")
                        + "<dc:type>MovingImage</dc:type><dc:format>application/x-shockwave-flash</dc:format></rdf:Description></rdf:RDF>");
    }

    private String element(String name, String label) {
        return values.containsKey(label) ? "<dc:" + name + ">" + values.get(label) + "</dc:" + name + ">" : "";
    }
}
