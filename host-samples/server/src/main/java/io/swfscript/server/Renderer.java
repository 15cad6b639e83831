package io.swfscript.server;

import io.swfscript.engine.SwfScriptException;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateContext;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import javax.script.ScriptException;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Renders templates for clients, who learn what is wrong with their data and nothing of the template. */
record Renderer(Map<String, @Nullable Object> fixed, PrintWriter log) {
    byte[] render(Template template, Map<String, ?> data) throws Refusal {
        Template.Compiled compiled;
        try {
            compiled = template.compiled();
        } catch (IOException | ScriptException e) {
            throw fault(e);
        }
        TemplateContext context = new TemplateContext(fixed, data);
        try {
            return compiled.render(context);
        } catch (ScriptException e) {
            throw refusal(e, context);
        }
    }

    Refusal refusal(Exception failure, TemplateContext context) {
        if (failure instanceof SwfScriptException fault) {
            if (fault.kind() == SwfScriptException.Kind.MISSING_DATA) {
                return new Refusal(
                        HttpStatus.BAD_REQUEST_400,
                        "data is missing: " + fault.diagnostic().message());
            }
            Optional<String> name = context.blame(fault);
            if (name.isPresent()) {
                // That is a guess, so the log has the facts.
                log.println(fault.getMessage());
                return new Refusal(
                        HttpStatus.BAD_REQUEST_400, "the template cannot use the value of '" + name.get() + "'");
            }
        }
        return fault(failure);
    }

    Refusal fault(Throwable failure) {
        log.println(failure instanceof ScriptException ? failure.getMessage() : "swfscript: " + failure);
        return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, "the template failed; the server's log says why");
    }
}
