package io.swfscript.apscript;

import io.swfscript.engine.internal.jsr223.EngineFactory;

/** Makes engines for APScript, which {@code getEngineByName("apscript")} finds. */
public final class ApScriptEngineFactory extends EngineFactory {
    /** For the service loader. */
    public ApScriptEngineFactory() {
        super(new ApLanguage(false));
    }
}
