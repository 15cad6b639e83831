package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.classes.ClassChecks;
import io.swfscript.actionscript.internal.classes.Imports;
import io.swfscript.actionscript.internal.classes.PlayerNames;
import io.swfscript.actionscript.internal.classes.Type;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a name means: a local, a member of the enclosing class, an imported class, or whatever the player
 * finds.
 */
final class Names {
    private static final int CLOSURES = 6;

    private final Generator generator;

    Names(Generator generator) {
        this.generator = generator;
    }

    /** The class object. */
    static Expr of(Type type, Span span) {
        return Expr.members(new Expr.Name("_global", span), type.path());
    }

    /** The place of what can be assigned to or called: a name, a member or {@code eval(name)}. */
    Place placeOf(Expr target) {
        if (target instanceof Expr.Name name) {
            Place local = local(name);
            return local != null ? local : nonLocal(name);
        }
        if (target instanceof Expr.Member member) {
            // Players do not inherit static members.
            Type type = generator.hasSubclasses ? typeOf(member.target()) : null;
            Type.Found found = type != null && member.key() instanceof Expr.Literal key
                    ? type.member(key.value().toString())
                    : null;
            return new Place.Member(
                    found != null && found.isStatic() ? of(found.owner(), member.span()) : member.target(),
                    member.key());
        }
        return new Place.Variable(((Expr.Call) target).arguments().get(0));
    }

    private @Nullable Place local(Expr.Name name) {
        for (Scope scope = generator.scope; scope != null; scope = scope.parent) {
            Place place = scope.own(name.text());
            if (place != null) {
                if (scope != generator.scope && scope.parent != null) {
                    generator.out.require(CLOSURES, "a variable of an enclosing function", name.span());
                }
                return place;
            }
        }
        return null;
    }

    private Place nonLocal(Expr.Name name) {
        String text = name.text();
        Expr key = new Expr.Literal(text, name.span());
        Type.Found member = memberOfClass(text);
        if (member != null && member.isStatic()) {
            return new Place.Member(of(member.owner(), name.span()), key);
        }
        if (member != null && generator.inStaticMember) {
            throw new ScriptError(
                    name.span(), "'" + text + "' belongs to an instance, so a static member cannot use it");
        }
        Type type = generator.script.find(text);
        if (member != null || (type == null && isUnlistedMember(text))) {
            return new Place.Member(new Expr.Name("this", name.span()), key);
        }
        if (type == null && Imports.explicit(generator.script.script(), text) != null) {
            throw ClassChecks.missing(generator.script.script(), text, name.span());
        }
        return type != null && !type.path().equals(text) ? placeOf(of(type, name.span())) : new Place.Variable(key);
    }

    /**
     * The authoring tool refused unknown names in a class, so one that is nothing else is inherited from the
     * player's class.
     */
    private boolean isUnlistedMember(String name) {
        Type type = generator.enclosingClass;
        return type != null
                && !generator.inStaticMember
                && generator.scope.openWiths == 0
                && type.hasUnlistedMembers()
                && !PlayerNames.isGlobal(name)
                && type.home().script().mentions().stream()
                        .noneMatch(path ->
                                path.startsWith(name + ".") && type.home().find(path) != null);
    }

    Type.@Nullable Found memberOfClass(String name) {
        return generator.enclosingClass == null ? null : generator.enclosingClass.member(name);
    }

    /** The class that {@code expr} names, or null. */
    @Nullable
    Type typeOf(Expr expr) {
        Type type = generator.script.namesClasses() ? generator.script.find(Expr.pathOf(expr)) : null;
        return type != null
                        && expr instanceof Expr.Name name
                        && (isDeclared(name.text()) || memberOfClass(name.text()) != null)
                ? null
                : type;
    }

    /** Whether the script or an enclosing function declares it. */
    boolean isDeclared(String name) {
        return anyScope(scope -> scope.usage.declares(name) || scope.own(name) != null);
    }

    boolean anyScope(Predicate<Scope> test) {
        for (Scope scope = generator.scope; scope != null; scope = scope.parent) {
            if (test.test(scope)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The property's name if {@code expr} is {@code super.property} and has a getter or setter, which must be
     * called by name.
     */
    @Nullable
    String accessorOfSuper(Expr expr) {
        Type parent = generator.enclosingClass == null ? null : generator.enclosingClass.superclass();
        if (parent != null
                && expr instanceof Expr.Member member
                && "super".equals(Expr.pathOf(member.target()))
                && member.key() instanceof Expr.Literal key
                && key.value() instanceof String name) {
            Type.Found found = parent.member(name);
            return found != null && found.isAccessor() ? name : null;
        }
        return null;
    }
}
