package io.swfscript.actionscript.internal.classes;

import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import io.swfscript.actionscript.internal.syntax.Script;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The full paths that a name in a script may stand for. */
public final class Imports {
    private Imports() {}

    /** The {@code import} of exactly that name, or null. */
    public static ClassDeclaration.@Nullable TypeName explicit(Script script, String name) {
        for (ClassDeclaration.TypeName each : script.imports()) {
            if (each.path().equals(name) || each.path().endsWith("." + name)) {
                return each;
            }
        }
        return null;
    }

    /** The likeliest first. */
    static List<String> candidates(Script script, String written) {
        if (written.contains(".")) {
            return List.of(written);
        }
        ClassDeclaration.TypeName explicit = explicit(script, written);
        if (explicit != null) {
            return List.of(explicit.path());
        }
        Stream<String> packages = Stream.of(
                        script.classes().stream().map(ClassDeclaration::packagePrefix),
                        script.imports().stream()
                                .map(ClassDeclaration.TypeName::path)
                                .filter(path -> path.endsWith("*"))
                                .map(StringUtils::chop),
                        Stream.of(""))
                .flatMap(each -> each);
        return packages.distinct().map(prefix -> prefix + written).toList();
    }

    /** What must be looked up. A class whose name is not capitalized is mentioned by its import. */
    static Stream<String> mentions(Script script) {
        Stream<String> uncapitalized = script.imports().stream()
                .map(each -> each.path().substring(each.path().lastIndexOf('.') + 1))
                .filter(name -> !name.equals("*") && !Character.isUpperCase(name.charAt(0)));
        return Stream.concat(script.mentions().stream(), uncapitalized);
    }

    /** Whether a class of another script or file could change what the script means. */
    public static boolean looksOutside(Script script) {
        Set<String> own = script.classes().stream().map(ClassDeclaration::path).collect(Collectors.toSet());
        return mentions(script)
                .map(written -> candidates(script, written).get(0))
                .anyMatch(path -> !own.contains(path) && !PlayerNames.isClass(path));
    }
}
