package io.swfscript.sswf;

import io.swfscript.engine.internal.jsr223.EngineFactory;

/** Makes engines for SSWF, which {@code getEngineByName("sswf")} finds. */
public final class SswfEngineFactory extends EngineFactory {
    /** For the service loader. */
    public SswfEngineFactory() {
        super(new SswfLanguage());
    }
}
