package io.swfscript.sswf.internal.object;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.ContentCache;
import io.swfscript.engine.internal.run.FileAccess;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Reads the files that objects name, and keeps what was made of them. */
final class Assets {
    /** It is keyed by content, so a file that changes is noticed however its time stamp behaves. */
    private static final ContentCache CONVERTED = new ContentCache();

    private Assets() {}

    /** The content of a file that the script names, or of a {@code byte[]}, {@code Path} or {@code File} that the host bound. */
    static Bytes read(Arguments values, int index) {
        return read(values, index, "");
    }

    /** As {@link #read(Arguments, int)}, where a name may lack its {@code extension}. */
    static Bytes read(Arguments values, int index, String extension) {
        Budget budget = values.run().budget();
        return values.get(index, value -> {
            if (value instanceof byte[] bound) {
                budget.allocate(bound.length);
                return Bytes.copyOf(bound);
            }
            Path file = value instanceof Path path
                    ? path
                    : value instanceof File bound ? bound.toPath() : named(values, index, extension);
            try {
                budget.allocate(2 * Files.size(file));
                budget.scan(Files.size(file));
                return Bytes.copyOf(Files.readAllBytes(file));
            } catch (IOException e) {
                throw new ScriptError(
                        ScriptError.Kind.FAULT, "the file \"" + file.getFileName() + "\" cannot be read", e);
            }
        });
    }

    private static Path named(Arguments values, int index, String extension) {
        String name = Values.stringOrNull(values.value(index));
        if (name == null) {
            throw Values.expected("a file name", values.value(index));
        }
        FileAccess files = values.run().core().files();
        ScriptSource script = values.span(index).source();
        try {
            return files.readable(name, script);
        } catch (ScriptError missing) {
            if (name.endsWith(extension)) {
                throw missing;
            }
            return files.readable(name + extension, script);
        }
    }

    /** What {@code conversion} makes of the files and options in {@code key}, from an earlier run if possible. */
    static <T> T convert(List<?> key, Class<T> type, Budget budget, Function<Allowance, T> conversion) {
        long size = key.stream()
                .mapToLong(part -> part instanceof Bytes bytes ? bytes.size() : 0)
                .sum();
        T result = CONVERTED.get(key, size, type, budget, conversion);
        budget.checkClock();
        return result;
    }
}
