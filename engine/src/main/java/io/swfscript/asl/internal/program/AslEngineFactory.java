package io.swfscript.asl.internal.program;

import io.swfscript.engine.internal.jsr223.EngineFactory;

/** Makes engines for ASL, which {@code getEngineByName("asl")} finds. */
public final class AslEngineFactory extends EngineFactory {
    /** For the service loader. */
    public AslEngineFactory() {
        super(new AslLanguage());
    }

    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return super.getMethodCallSyntax(object.startsWith("$") ? object : "$" + object, method, arguments);
    }
}
