package io.swfscript.spring;

import io.swfscript.bindings.AccessPolicy;
import io.swfscript.engine.Attributes;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/**
 * Leads a view's name to the template of that name in a folder, in any language. It leaves other names to the next
 * resolver.
 */
public final class SwfViewResolver implements ViewResolver, Ordered {
    private final TemplateFolder templates;
    private final Map<String, Object> attributes = new HashMap<>();

    /**
     * Unless the engine's {@code attributes} say otherwise, templates read only their folder, and call nothing but
     * the getters of the model.
     */
    public SwfViewResolver(Path folder, Map<String, ?> attributes) throws IOException {
        templates = new TemplateFolder(folder, null);
        this.attributes.put(Attributes.ROOT, templates.folder());
        this.attributes.put(Attributes.ACCESS, AccessPolicy.READ_ONLY);
        this.attributes.putAll(attributes);
    }

    @Override
    public @Nullable View resolveViewName(String name, Locale locale) throws IOException {
        Template template = templates.find(name);
        return template == null ? null : new SwfView(template, attributes);
    }

    /** Ahead of the resolvers that take every name. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE - 10;
    }
}
