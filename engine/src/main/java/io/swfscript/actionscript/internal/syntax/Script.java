package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.List;
import java.util.Set;

/**
 * An {@code action script} block or a file.
 *
 * @param initClips its {@code #initclip} blocks
 * @param mentions the names and paths that may be those of classes in other files
 * @param templates what the host language made of each {@code ${...}}
 * @param includes whether it has an {@code #include}
 */
public record Script(
        List<Stmt> statements,
        List<ClassDeclaration> classes,
        List<Stmt.Block> initClips,
        List<ClassDeclaration.TypeName> imports,
        Set<String> mentions,
        List<Object> templates,
        boolean includes,
        Span span) {}
