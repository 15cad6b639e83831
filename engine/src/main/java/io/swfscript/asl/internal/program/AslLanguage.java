package io.swfscript.asl.internal.program;

import io.swfscript.engine.internal.jsr223.Language;
import io.swfscript.engine.internal.jsr223.LanguageCompiler;
import io.swfscript.engine.internal.peg.Scanning;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Describes ASL to the JSR-223 adapter. */
final class AslLanguage implements Language {
    private final AtomicLong statements = new AtomicLong();

    @Override
    public String title() {
        return "ASL";
    }

    @Override
    public String version() {
        return "1.00";
    }

    @Override
    public List<String> names() {
        return List.of("asl", "ASL");
    }

    @Override
    public List<String> extensions() {
        return List.of("a8s", "asl");
    }

    @Override
    public LanguageCompiler compiler() {
        return AslProgram::compile;
    }

    /** A name can be declared only once, so each statement gets a variable of its own. */
    @Override
    public String outputStatement(String text) {
        String file = "$output" + statements.incrementAndGet();
        return "file " + file + "; " + file + ".open(\"$console\", \"w\"); " + file + ".print(\"%s\", "
                + Scanning.quote(text) + ")";
    }

    /** A host may leave out the dollar sign. */
    @Override
    public String functionKey(String name) {
        return name.startsWith("$") ? name.substring(1) : name;
    }
}
