package io.swfscript.spring;

import io.swfscript.host.Template;
import io.swfscript.host.TemplateContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import javax.script.ScriptException;
import org.springframework.web.servlet.view.AbstractView;

/** Renders the model through a template. Spring's own {@code ScriptTemplateView} writes only text. */
public final class SwfView extends AbstractView {
    private final Template template;
    private final Map<String, ?> attributes;

    /** The model cannot change the engine's {@code attributes}. */
    public SwfView(Template template, Map<String, ?> attributes) {
        this.template = template;
        this.attributes = attributes;
    }

    @Override
    public String getContentType() {
        return "application/x-shockwave-flash";
    }

    /** The movie is whole before the response begins, so a fault can still get its own status. */
    @Override
    protected void renderMergedOutputModel(
            Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ScriptException {
        TemplateContext context = new TemplateContext(attributes, model);
        byte[] movie = template.compiled().render(context);
        String warnings = context.getErrorWriter().toString();
        if (!warnings.isEmpty()) {
            logger.warn(warnings);
        }
        response.setContentType(getContentType());
        response.setContentLength(movie.length);
        response.getOutputStream().write(movie);
    }
}
