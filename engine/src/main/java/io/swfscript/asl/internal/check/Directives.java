package io.swfscript.asl.internal.check;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.asl.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads the directives at the start of a script, and holds it to the rules of its kind. */
final class Directives {
    private static final List<String> NAMES = List.of("command", "plugin", "parameter", "return", "file", "button");

    private final Map<String, ScriptInfo.Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Stmt.Directive> seen = new HashMap<>();
    private ScriptInfo.Kind kind = ScriptInfo.Kind.GENERAL;
    private String title = "";
    private String extension = "";
    private ScriptInfo.@Nullable Button button;
    private ScriptInfo.@Nullable FileRequest file;

    Directives(List<Stmt.Directive> directives) {
        directives.forEach(this::read);
        if (kind == ScriptInfo.Kind.MESH || kind == ScriptInfo.Kind.EXPORT) {
            for (String needed : kind == ScriptInfo.Kind.MESH ? List.of("return") : List.of("file", "return")) {
                if (!seen.containsKey(needed)) {
                    throw new ScriptError(
                            directives.get(0).span(), kind.description() + " needs a #" + needed + " directive");
                }
            }
        }
    }

    boolean isEmpty() {
        return seen.isEmpty();
    }

    ScriptInfo info(boolean controller) {
        return new ScriptInfo(
                controller ? ScriptInfo.Kind.CONTROLLER : kind,
                title,
                extension,
                List.copyOf(parameters.values()),
                button,
                file);
    }

    /** The variable that {@code #return} or {@code #file} names; null without that directive. */
    Expr.@Nullable Variable variableOf(String directive) {
        Stmt.Directive found = seen.get(directive);
        return found == null ? null : (Expr.Variable) found.arguments().get(0);
    }

    ScriptInfo.Parameter parameter(Expr.StringLiteral name) {
        ScriptInfo.Parameter parameter = parameters.get(name.value());
        if (parameter == null) {
            throw new ScriptError(name.span(), "no #parameter directive declares \"" + name.value() + "\"")
                    .hint(Suggestions.among(name.value(), parameters.keySet()));
        }
        return parameter;
    }

    private void read(Stmt.Directive directive) {
        String name = directive.name().text();
        if (!NAMES.contains(name)) {
            throw new ScriptError(directive.name().span(), "there is no directive #" + name)
                    .hint(Suggestions.among(name, NAMES));
        }
        boolean declaresKind = name.equals("command") || name.equals("plugin");
        if (declaresKind && !seen.isEmpty()) {
            throw new ScriptError(directive.span(), "#" + name + " must be the first directive");
        }
        boolean allowed = switch (name) {
            case "parameter", "button" -> kind == ScriptInfo.Kind.MESH;
            case "return" -> kind == ScriptInfo.Kind.MESH || kind == ScriptInfo.Kind.EXPORT;
            case "file" -> kind != ScriptInfo.Kind.MESH;
            default -> true;
        };
        if (!allowed) {
            throw new ScriptError(directive.span(), kind.description() + " cannot have a #" + name + " directive");
        }
        if (seen.put(name, directive) != null && !name.equals("parameter")) {
            throw new ScriptError(directive.span(), "a script can have only one #" + name + " directive");
        }
        DirectiveValues values = new DirectiveValues(directive);
        switch (name) {
            case "parameter" -> readParameter(values);
            case "return" -> values.variable();
            case "file" -> readFile(values);
            case "button" -> readButton(values);
            default -> readKind(values, name.equals("command"));
        }
        values.end();
    }

    private void readKind(DirectiveValues values, boolean command) {
        values.oneOf(List.of("object"));
        kind = command
                ? ScriptInfo.Kind.COMMAND
                : values.oneOf(List.of("mesh", "export")).equals("mesh")
                        ? ScriptInfo.Kind.MESH
                        : ScriptInfo.Kind.EXPORT;
        title = command ? "" : values.string("a title");
        extension = kind == ScriptInfo.Kind.EXPORT ? values.string("a file extension") : "";
    }

    private void readParameter(DirectiveValues values) {
        String name = values.string("a name");
        if (parameters.containsKey(name)) {
            throw values.error("the parameter \"" + name + "\" is declared already");
        }
        boolean whole = values.word(List.of("int", "float")).equals("int");
        Number initial = values.number(whole);
        Number minimum = values.number(whole);
        Number maximum = values.number(whole);
        if (initial.doubleValue() < minimum.doubleValue() || initial.doubleValue() > maximum.doubleValue()) {
            throw values.error(
                    "the default " + initial + " must be from the minimum " + minimum + " to the maximum " + maximum);
        }
        Set<ScriptInfo.Scaling> scalings = EnumSet.noneOf(ScriptInfo.Scaling.class);
        while (values.hasNext()) {
            scalings.add(ScriptInfo.Scaling.valueOf(values.word(List.of("scale", "scale_x", "scale_y", "scale_z"))
                    .toUpperCase(Locale.ROOT)));
        }
        parameters.put(name, new ScriptInfo.Parameter(name, initial, minimum, maximum, scalings));
    }

    private void readFile(DirectiveValues values) {
        String variable = values.variable().name();
        Map<String, String> options = new HashMap<>();
        List<String> known = kind == ScriptInfo.Kind.EXPORT
                ? List.of("text")
                : List.of("text", "binary", "input", "extension", "title");
        while (values.hasNext()) {
            String option = values.string("an option");
            if (!known.contains(StringUtils.substringBefore(option, ":"))) {
                throw values.error("the file of " + kind.description() + " cannot have the option \"" + option + "\"")
                        .hint(Suggestions.among(option, known));
            }
            options.put(StringUtils.substringBefore(option, ":"), StringUtils.substringAfter(option, ":"));
        }
        String needed = kind == ScriptInfo.Kind.EXPORT ? "text" : "input";
        if (!options.containsKey(needed)) {
            throw values.error("the file of " + kind.description() + " needs the option \"" + needed + "\"");
        }
        if (options.containsKey("text") && options.containsKey("binary")) {
            throw values.error("a file is either \"text\" or \"binary\"");
        }
        String filter = options.getOrDefault("extension", extension);
        file = new ScriptInfo.FileRequest(
                variable,
                options.containsKey("input"),
                options.containsKey("binary"),
                StringUtils.substringBefore(filter, ":"),
                StringUtils.substringAfter(filter, ":"),
                options.getOrDefault("title", ""));
    }

    private void readButton(DirectiveValues values) {
        int width = values.number(true).intValue();
        int height = values.number(true).intValue();
        if (width < 1 || height < 1) {
            throw values.error("a button is at least 1 pixel wide and high");
        }
        if (values.number(true).intValue() != 2) {
            throw values.error("a button has 2 colors");
        }
        List<Integer> words = new ArrayList<>();
        while (values.hasNext()) {
            words.add(values.bits());
        }
        long needed = (width + Integer.SIZE - 1L) / Integer.SIZE * height;
        if (words.size() != needed) {
            throw values.error("a button of " + width + " by " + height + " pixels needs " + needed + " values, not "
                    + words.size());
        }
        button = new ScriptInfo.Button(width, height, words);
    }
}
