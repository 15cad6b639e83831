package io.swfscript.engine.internal.run;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.source.ScriptError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.script.ScriptContext;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Turns the file names in a script into paths inside the folders that the host allows. Links are followed first. */
public final class FileAccess {
    private static final Pattern URL_SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+://.*", Pattern.DOTALL);

    private final List<Path> readRoots;
    private final List<Path> writeRoots;

    private FileAccess(List<Path> readRoots, List<Path> writeRoots) {
        this.readRoots = readRoots;
        this.writeRoots = writeRoots;
    }

    /** The folders that the attributes name. Without {@code swfscript.root}, those of the scripts that are files. */
    public static FileAccess of(ScriptContext context, List<ScriptSource> scripts) {
        Object root = HostScopes.attribute(context, Attributes.ROOT);
        List<Path> readRoots = root != null
                ? folders(Attributes.ROOT, root)
                : scripts.stream()
                        .map(FileAccess::folderOf)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
        Object writeRoot = HostScopes.attribute(context, Attributes.WRITE_ROOT);
        return new FileAccess(readRoots, writeRoot == null ? List.of() : folders(Attributes.WRITE_ROOT, writeRoot));
    }

    /**
     * The real path of an existing file, looked for beside the script that names it and then in each readable
     * folder.
     */
    public Path readable(String name, ScriptSource namedIn) {
        return permitted(name, namedIn).orElseThrow(() -> new ScriptError("there is no file \"" + name + "\""));
    }

    /** As {@link #readable}, but a file that is missing from an allowed place is no error. */
    public Optional<Path> permitted(String name, ScriptSource namedIn) {
        List<Path> allowed = allowedPlaces(name, namedIn);
        // A script learns nothing of what exists outside.
        if (allowed.isEmpty()) {
            throw outside(name, "read", Attributes.ROOT);
        }
        return allowed.stream().filter(Files::isRegularFile).findFirst();
    }

    /** As {@link #readable}, for a file that need not be there. */
    public Optional<Path> find(String name, ScriptSource namedIn) {
        return allowedPlaces(name, namedIn).stream()
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /**
     * Where {@code name} is looked for first, with no link followed yet. {@code roots} are the {@link #namesIn} the
     * attribute.
     */
    public static Path firstPlace(String name, ScriptSource namedIn, List<?> roots) {
        Path relative = parse(name);
        return folderOf(namedIn) != null || roots.isEmpty()
                ? Path.of(namedIn.name()).toAbsolutePath().resolveSibling(relative)
                : pathOf(roots.get(0)).resolve(relative);
    }

    private List<Path> allowedPlaces(String name, ScriptSource namedIn) {
        Path relative = parse(name);
        return Stream.concat(Stream.ofNullable(folderOf(namedIn)), readRoots.stream())
                .distinct()
                .map(base -> resolveLinks(base.resolve(relative)))
                .filter(file -> isInside(file, readRoots))
                .toList();
    }

    /** The real path of a file in the writable folder, which need not exist yet. */
    public Path writable(String name) {
        Path relative = parse(name);
        for (Path root : writeRoots) {
            Path file = resolveLinks(root.resolve(relative));
            // What is still a link now is a broken one, and writing would follow it to anywhere.
            if (isInside(file, writeRoots) && !Files.isSymbolicLink(file) && !Files.isDirectory(file)) {
                return file;
            }
        }
        throw outside(name, "write", Attributes.WRITE_ROOT);
    }

    private static ScriptError outside(String name, String verb, String attribute) {
        return new ScriptError("\"" + name + "\" is outside the folders that this script may " + verb)
                .hint("the host names them in the attribute " + attribute);
    }

    private static boolean isInside(Path file, List<Path> roots) {
        return roots.stream().anyMatch(file::startsWith);
    }

    private static Path parse(String name) {
        if (URL_SCHEME.matcher(name).matches()) {
            throw new ScriptError("\"" + name + "\" is a URL, and scripts cannot use the network");
        }
        try {
            // Scripts written on Windows separate folders with backslashes.
            return Path.of(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new ScriptError("\"" + name + "\" is not a valid file name");
        }
    }

    /** Follows the links in as much of {@code path} as exists. */
    private static Path resolveLinks(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        Path existing = whole;
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        try {
            return existing == null ? whole : existing.toRealPath().resolve(existing.relativize(whole));
        } catch (IOException e) {
            throw new ScriptError(
                    ScriptError.Kind.FAULT,
                    "a folder on the way to \"" + path.getFileName() + "\" cannot be opened",
                    e);
        }
    }

    private static @Nullable Path folderOf(ScriptSource script) {
        try {
            Path file = Path.of(script.name()).toAbsolutePath();
            return Files.isRegularFile(file) ? resolveLinks(requireNonNull(file.getParent())) : null;
        } catch (InvalidPathException notAFile) {
            return null;
        }
    }

    /** A copy of what an attribute of folders says, without a look at them. */
    public static List<?> namesIn(@Nullable Object attribute) {
        if (attribute instanceof Collection<?> several) {
            return new ArrayList<>(several);
        } else if (attribute instanceof Object[] several) {
            return Arrays.asList(several.clone());
        } else if (attribute instanceof String text) {
            return List.of(StringUtils.split(text, File.pathSeparatorChar));
        }
        return attribute == null ? List.of() : List.of(attribute);
    }

    private static Path pathOf(@Nullable Object name) {
        return name instanceof Path path ? path : parse(String.valueOf(name));
    }

    private static List<Path> folders(String attribute, Object value) {
        List<Path> folders = new ArrayList<>();
        for (Object name : namesIn(value)) {
            Path folder = pathOf(name);
            if (!Files.isDirectory(folder)) {
                throw new ScriptError("the attribute " + attribute + " names \"" + name + "\", which is not a folder");
            }
            folders.add(resolveLinks(folder));
        }
        return folders;
    }
}
