package io.swfscript.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import javax.script.ScriptEngineFactory;

/** The swfscript engines that are installed. */
public final class Languages {
    private Languages() {}

    public static List<ScriptEngineFactory> all() {
        return ServiceLoader.load(ScriptEngineFactory.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(factory -> factory.getEngineName().startsWith("swfscript"))
                .toList();
    }

    public static Optional<ScriptEngineFactory> named(String name) {
        return all().stream()
                .filter(factory -> factory.getNames().contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    public static Optional<ScriptEngineFactory> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".as")) {
            // The SSWF engine knows ActionScript by the name of the source.
            return named("sswf");
        }
        if (isProject(file)) {
            return named("asl");
        }
        return all().stream()
                .filter(factory ->
                        factory.getExtensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    public static boolean isProject(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".an8");
    }

    public static String names() {
        return all().stream().map(factory -> factory.getNames().get(0)).collect(Collectors.joining(", "));
    }
}
