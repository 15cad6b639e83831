package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class or an interface.
 *
 * @param path its name with its package
 * @param intrinsic whether it only declares what something else defines
 */
public record ClassDeclaration(
        String path,
        boolean isInterface,
        boolean intrinsic,
        @Nullable TypeName superclass,
        List<TypeName> interfaces,
        List<Member> members,
        Span span) {
    /** A name with dots, as it is written. */
    public record TypeName(String path, Span span) {}

    /** What a member is. */
    public enum Kind {
        VARIABLE,
        METHOD,
        GETTER,
        SETTER
    }

    /** The value is a variable's first, or a function. A function that is only declared has none. */
    public record Member(
            Kind kind,
            String name,
            boolean isStatic,
            @Nullable Expr value,
            Span span) {}

    public String simpleName() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The package with its last dot; empty if there is none. */
    public String packagePrefix() {
        return path.substring(0, path.lastIndexOf('.') + 1);
    }

    public boolean isConstructor(Member member) {
        return member.kind() == Kind.METHOD
                && !member.isStatic()
                && member.name().equals(simpleName());
    }
}
