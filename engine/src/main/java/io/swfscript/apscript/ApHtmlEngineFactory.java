package io.swfscript.apscript;

import io.swfscript.engine.internal.jsr223.EngineFactory;

/** Makes engines for pages with APScript in them, which {@code getEngineByName("apscript-html")} finds. */
public final class ApHtmlEngineFactory extends EngineFactory {
    /** For the service loader. */
    public ApHtmlEngineFactory() {
        super(new ApLanguage(true));
    }

    @Override
    public String getProgram(String... statements) {
        return "<?ap\n" + super.getProgram(statements) + "?>";
    }
}
