package io.swfscript.host;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The templates directly in one folder, by their names without extension. */
public final class TemplateFolder {
    /** A name is one step of a path on any system, and not that of a hidden file. */
    private static final Pattern NAME = Pattern.compile("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]{0,199}");

    private static final List<String> EXTENSIONS = List.of("sswf", "a8s", "asl", "cdef", "sfal", "aps", "as", "an8");

    private final Path folder;
    private final @Nullable Charset encoding;
    private final Map<Path, Template> templates = new ConcurrentHashMap<>();

    public TemplateFolder(Path folder, @Nullable Charset encoding) throws IOException {
        this.folder = folder.toRealPath();
        this.encoding = encoding;
    }

    public Path folder() {
        return folder;
    }

    /** Null if there is none, or it is a link that leads out of the folder. */
    public @Nullable Template find(String name) throws IOException {
        for (String extension : NAME.matcher(name).matches() ? EXTENSIONS : List.<String>of()) {
            Path file;
            try {
                file = folder.resolve(name + "." + extension);
            } catch (InvalidPathException notOnThisSystem) {
                return null;
            }
            if (Files.isRegularFile(file)
                    && (!Files.isSymbolicLink(file) || file.toRealPath().startsWith(folder))) {
                return templates.computeIfAbsent(
                        file, added -> new Template(file, Languages.of(file).orElseThrow(), encoding));
            }
            templates.remove(file);
        }
        return null;
    }

    /** In alphabetical order. */
    public List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> NAME.matcher(name).matches()
                            && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
                            && name.contains("."))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }
}
