package io.swfscript.sswf.internal.object;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.ContentCache;
import io.swfscript.engine.internal.run.FileAccess;
import io.swfscript.engine.internal.run.FileVersion;
import io.swfscript.engine.internal.run.Run;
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
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the files that objects name, and keeps what was made of them. */
final class Assets {
    /** It is keyed by content, so a file that changes is noticed however its time stamp behaves. */
    private static final ContentCache CONVERTED = new ContentCache();

    private Assets() {}

    /**
     * The content of a file that the script names, or of a {@code byte[]}, {@code Path} or {@code File} that the
     * host bound.
     */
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
            if (value instanceof Path || value instanceof File) {
                return read(value instanceof File file ? file.toPath() : (Path) value, budget)
                        .content();
            }
            String name = Values.stringOrNull(value);
            if (name == null) {
                throw Values.expected("a file name", value);
            }
            FileName named = new FileName(name, extension, values.span(index).source());
            FileVersion version = read(named.find(values.run().core()), budget);
            if (values.run().isNotingPremises()) {
                values.run().assume(named.stillLeadsTo(version, values.run().core()));
            }
            return version.content();
        });
    }

    private static FileVersion read(Path file, Budget budget) {
        try {
            long size = Files.size(file);
            budget.allocate(2 * size);
            budget.scan(size);
            return FileVersion.read(file);
        } catch (IOException e) {
            throw new ScriptError(ScriptError.Kind.FAULT, "the file \"" + file.getFileName() + "\" cannot be read", e);
        }
    }

    /** Each run has its own readable folders, and so looks for the file anew. */
    private record FileName(String name, String extension, ScriptSource script) {
        Path find(Run run) {
            FileAccess files = run.files();
            try {
                return files.readable(name, script);
            } catch (ScriptError missing) {
                if (name.endsWith(extension)) {
                    throw missing;
                }
                return files.readable(name + extension, script);
            }
        }

        /**
         * Following every link takes many system calls. With the same folders, one is enough to see that nothing has
         * changed.
         */
        Predicate<Run> stillLeadsTo(FileVersion version, Run run) {
            List<?> roots = rootsOf(run);
            Path first = FileAccess.firstPlace(name, script, roots == null ? List.of() : roots);
            return later ->
                    (Objects.equals(roots, rootsOf(later)) && version.isProvenAt(first)) || leadsTo(version, later);
        }

        private static @Nullable List<?> rootsOf(Run run) {
            Object roots = run.attribute(Attributes.ROOT);
            return roots == null ? null : FileAccess.namesIn(roots);
        }

        private boolean leadsTo(FileVersion version, Run run) {
            try {
                return version.isCurrent(find(run));
            } catch (ScriptError reportedIfTheRunNeedsIt) {
                return false;
            }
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
