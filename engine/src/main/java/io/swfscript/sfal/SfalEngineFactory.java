package io.swfscript.sfal;

import io.swfscript.engine.internal.jsr223.EngineFactory;

/** Makes engines for SFAL, which {@code getEngineByName("sfal")} finds. */
public final class SfalEngineFactory extends EngineFactory {
    /** For the service loader. */
    public SfalEngineFactory() {
        super(new SfalLanguage());
    }
}
