package io.swfscript.cdef;

import io.swfscript.engine.internal.jsr223.EngineFactory;

/** Makes engines for c.def, which {@code getEngineByName("cdef")} finds. */
public final class CdefEngineFactory extends EngineFactory {
    /** For the service loader. */
    public CdefEngineFactory() {
        super(new CdefLanguage());
    }

    @Override
    public String getProgram(String... statements) {
        return "Document movie[&(550, 400), #White] {\n" + super.getProgram(statements) + "}\n";
    }
}
