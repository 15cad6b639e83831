package io.swfscript.actionscript.internal.classes;

import static java.util.Objects.requireNonNull;

import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class or an interface, joined with its supertypes. */
public final class Type {
    /** A member, with the class that declares it. */
    public record Found(Type owner, boolean isStatic, boolean isAccessor) {}

    private final String path;
    private final @Nullable ClassDeclaration declaration;
    private final @Nullable ResolvedScript home;
    private final Map<String, ClassDeclaration.Member> members = new HashMap<>();
    private @Nullable Type superclass;
    private List<Type> interfaces = List.of();

    /** One of the player's own has neither a declaration nor a home. */
    Type(String path, @Nullable ClassDeclaration declaration, @Nullable ResolvedScript home) {
        this.path = path;
        this.declaration = declaration;
        this.home = home;
        if (declaration != null) {
            declaration.members().stream()
                    .filter(member -> !declaration.isConstructor(member))
                    .forEach(member -> members.put(member.name(), member));
        }
    }

    void inherit(@Nullable Type parent, List<Type> implemented) {
        superclass = parent;
        interfaces = implemented;
    }

    public String path() {
        return path;
    }

    public boolean isBuiltIn() {
        return declaration == null;
    }

    public boolean isInterface() {
        return declaration != null && declaration.isInterface();
    }

    public ClassDeclaration declaration() {
        return requireNonNull(declaration);
    }

    /** The script that declares it. */
    public ResolvedScript home() {
        return requireNonNull(home);
    }

    public @Nullable Type superclass() {
        return superclass;
    }

    public List<Type> interfaces() {
        return interfaces;
    }

    public List<Type> supertypes() {
        return Stream.concat(Stream.ofNullable(superclass), interfaces.stream()).toList();
    }

    /** Its own or an inherited member. Of the player's classes only a few members are known. */
    public @Nullable Found member(String name) {
        for (Type type = this; type != null; type = type.superclass) {
            ClassDeclaration.Member member = type.members.get(name);
            if (member != null) {
                ClassDeclaration.Kind kind = member.kind();
                return new Found(
                        type,
                        member.isStatic(),
                        kind == ClassDeclaration.Kind.GETTER || kind == ClassDeclaration.Kind.SETTER);
            }
            if (type.isBuiltIn() && PlayerNames.hasMember(type.path, name)) {
                return new Found(type, false, false);
            }
        }
        return PlayerNames.hasMember("Object", name) ? new Found(this, false, false) : null;
    }

    /** Whether it descends from one of the player's classes, and so has members that {@link #member} does not know. */
    public boolean hasUnlistedMembers() {
        Type root = this;
        while (root.superclass != null) {
            root = root.superclass;
        }
        return root.isBuiltIn() && !root.path.equals("Object");
    }
}
