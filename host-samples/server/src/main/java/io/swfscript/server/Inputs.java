package io.swfscript.server;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.Asl;
import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.engine.Attributes;
import io.swfscript.host.Languages;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Finds the inputs of a template, in any language, by watching which bindings it asks for. */
final class Inputs {
    private static final int MOST_TRIALS = 40;
    private static final int MILLIS_PER_TRIAL = 500;

    private Inputs() {}

    /**
     * For each name, what its field shows while it is empty. {@code done} is the context of the run that was made
     * with {@code data}.
     */
    static Map<String, Object> of(
            Template template,
            Template.Compiled compiled,
            Map<String, @Nullable Object> fixed,
            TemplateContext done,
            Map<String, @Nullable Object> data,
            boolean showsFixed) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        Map<String, @Nullable Object> trialData = new HashMap<>(data);
        Map<String, @Nullable Object> quick = new HashMap<>(fixed);
        quick.put(Attributes.MAX_MILLIS, MILLIS_PER_TRIAL);
        // A run ends at the first name that it lacks, so those after it show only once that has a value.
        TemplateContext context = done;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            context.asked()
                    .forEach(name -> inputs.putIfAbsent(
                            name, showsFixed && fixed.get(name) != null ? requireNonNull(fixed.get(name)) : ""));
            String lacking = context.asked().stream()
                    .reduce((earlier, later) -> later)
                    .filter(name -> !trialData.containsKey(name) && !fixed.containsKey(name))
                    .orElse(null);
            if (lacking == null) {
                break;
            }
            trialData.put(lacking, 1);
            context = new TemplateContext(quick, trialData);
            try {
                compiled.render(context);
            } catch (ScriptException expected) {
                // What it asked for until then still counts.
            }
        }
        if (Languages.of(template.file())
                .filter(language -> language.getNames().contains("asl"))
                .isPresent()) {
            inputs.remove("project");
            parametersOf(template, compiled)
                    .forEach(each -> inputs.put(
                            each.name(), each.initial() + " (" + each.minimum() + " to " + each.maximum() + ")"));
        }
        return inputs;
    }

    private static List<ScriptInfo.Parameter> parametersOf(Template template, Template.Compiled compiled) {
        try {
            return Languages.isProject(template.file())
                    ? List.of()
                    : Asl.describe(compiled.source()).parameters();
        } catch (ScriptException e) {
            throw new IllegalStateException("the script has been compiled", e);
        }
    }
}
