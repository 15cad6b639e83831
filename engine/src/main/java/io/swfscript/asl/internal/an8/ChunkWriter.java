package io.swfscript.asl.internal.an8;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.Span;
import java.util.List;

/** Writes the tree of chunks in Anim8or's layout. */
public final class ChunkWriter {
    private static final String STEP = "  ";

    private final StringBuilder out = new StringBuilder();

    private ChunkWriter() {}

    /** The text of a chunk without a name. */
    public static String write(Chunk file) {
        ChunkWriter writer = new ChunkWriter();
        file.items().forEach(item -> writer.line(item, ""));
        return writer.out.toString();
    }

    private void line(Chunk.Item item, String indent) {
        out.append(indent);
        if (item.chunk() == null) {
            out.append(textOf(item));
        } else {
            chunk(item.chunk(), indent);
        }
        out.append('\n');
    }

    private void chunk(Chunk chunk, String indent) {
        List<Chunk.Item> items = chunk.items();
        String values = items.isEmpty() || items.get(0).chunk() != null ? "" : textOf(items.get(0));
        boolean onFirstLine = !values.isEmpty() && values.indexOf('\n') < 0;
        out.append(chunk.name()).append(" {").append(onFirstLine ? " " + values : "");
        List<Chunk.Item> rest = items.subList(onFirstLine ? 1 : 0, items.size());
        out.append(rest.isEmpty() ? ' ' : '\n');
        rest.forEach(item -> line(item, indent + STEP));
        out.append(rest.isEmpty() ? "" : indent).append('}');
    }

    private static String textOf(Chunk.Item item) {
        Span span = requireNonNull(item.text());
        return span.source().text().substring(span.start(), span.end()).strip();
    }
}
