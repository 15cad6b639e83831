package io.swfscript.actionscript.internal.classes;

import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import io.swfscript.actionscript.internal.syntax.Script;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins classes with their supertypes, and refuses the declarations that cannot work. */
public final class ClassChecks {
    private ClassChecks() {}

    static void link(List<Type> types, Budget budget) {
        for (Type type : types) {
            ClassDeclaration declared = type.declaration();
            ClassDeclaration.TypeName parent = declared.superclass();
            type.inherit(
                    parent == null ? null : supertype(type, parent, declared.isInterface()),
                    declared.interfaces().stream()
                            .map(name -> supertype(type, name, true))
                            .toList());
        }
        types.forEach(type -> checkAncestry(type, type, 0, budget));
        types.forEach(ClassChecks::checkMembers);
        types.stream()
                .filter(type -> !type.isInterface() && !type.declaration().intrinsic())
                .forEach(ClassChecks::checkInterfaces);
    }

    /** The error for a class that is needed and was not found. */
    public static ScriptError missing(Script script, String written, Span span) {
        String path = Imports.candidates(script, written).get(0);
        return new ScriptError(span, "there is no class " + path)
                .hint("declare it in a script, or in " + path.replace('.', '/')
                        + ".as under a folder that scripts may read");
    }

    private static Type supertype(Type type, ClassDeclaration.TypeName name, boolean wantsInterface) {
        Type found = type.home().find(name.path());
        if (found == null) {
            throw missing(type.home().script(), name.path(), name.span());
        }
        if (found.isInterface() != wantsInterface) {
            throw new ScriptError(
                            name.span(), found.path() + (wantsInterface ? " is not an interface" : " is an interface"))
                    .hint("a class extends a class and implements interfaces");
        }
        return found;
    }

    private static void checkAncestry(Type type, Type ancestor, int depth, Budget budget) {
        budget.step(1);
        for (Type parent : ancestor.supertypes()) {
            if (parent == type || depth >= budget.limits().depth()) {
                throw (parent == type
                                ? new ScriptError(type.path() + " inherits from itself")
                                : budget.limits().tooDeep())
                        .at(type.declaration().span());
            }
            checkAncestry(type, parent, depth + 1, budget);
        }
    }

    private static void checkMembers(Type type) {
        ClassDeclaration declared = type.declaration();
        Map<String, Set<ClassDeclaration.Kind>> kinds = new HashMap<>();
        for (ClassDeclaration.Member member : declared.members()) {
            Set<ClassDeclaration.Kind> known =
                    kinds.computeIfAbsent(member.name(), unused -> EnumSet.noneOf(ClassDeclaration.Kind.class));
            boolean repeated = !known.add(member.kind());
            if (repeated
                    || (known.size() > 1
                            && !known.equals(EnumSet.of(ClassDeclaration.Kind.GETTER, ClassDeclaration.Kind.SETTER)))) {
                throw new ScriptError(member.span(), type.path() + " already has a member '" + member.name() + "'");
            }
            boolean onlyDeclares = declared.isInterface() || declared.intrinsic();
            if (member.kind() != ClassDeclaration.Kind.VARIABLE && onlyDeclares != (member.value() == null)) {
                throw new ScriptError(
                        member.span(),
                        "'" + member.name()
                                + (onlyDeclares ? "' can only be declared here, without a body" : "' needs a body"));
            }
            if (declared.isInterface() && (member.kind() == ClassDeclaration.Kind.VARIABLE || member.isStatic())) {
                throw new ScriptError(member.span(), "an interface has no variables and no static members");
            }
        }
    }

    private static void checkInterfaces(Type type) {
        for (Type implemented : type.hasUnlistedMembers() ? List.<Type>of() : type.interfaces()) {
            for (Type face = implemented; face != null; face = face.superclass()) {
                for (ClassDeclaration.Member wanted : face.declaration().members()) {
                    Type.Found found = type.member(wanted.name());
                    if (found == null || found.isStatic()) {
                        throw new ScriptError(
                                type.declaration().span(),
                                type.path() + " lacks the method '" + wanted.name() + "' of " + face.path());
                    }
                }
            }
        }
    }
}
