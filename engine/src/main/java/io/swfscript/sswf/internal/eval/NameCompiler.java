package io.swfscript.sswf.internal.eval;

import io.swfscript.sswf.internal.builtin.Predefined;
import io.swfscript.sswf.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the reading and writing of names to slots, and notes what each depends on. */
final class NameCompiler {
    private final Compilation compilation;

    NameCompiler(Compilation compilation) {
        this.compilation = compilation;
    }

    Node read(Expr.Name name, Scope scope) {
        String key = name.key();
        compilation.strayVariables.mention(key);
        List<Scope.Place> places = candidates(key, scope);
        boolean mayBeLabel = scope.chain().anyMatch(around -> around.layout.hasLabels);
        Object predefined = places.isEmpty() && !mayBeLabel ? Predefined.find(key) : null;
        if (predefined != null) {
            return new Node.Constant(predefined);
        }
        places.forEach(place -> noteRead(place.slot()));
        if (places.isEmpty() || !places.get(places.size() - 1).slot().certain) {
            compilation.dependence.on(Dependence.HOST);
        } else if (places.size() == 1) {
            return new Names.Local(places.get(0).hops(), places.get(0).slot().index, name, scope);
        }
        return new Names.Search(places, name, key, mayBeLabel, compilation.bindingId(name.text()), scope);
    }

    /** Within its own definition a name means what it meant outside, so {@code color "brand" { brand }} reads a binding. */
    private static List<Scope.Place> candidates(String key, Scope scope) {
        List<Scope.Place> places = new ArrayList<>();
        for (Scope.Place place : scope.places(key)) {
            if (place.slot().openDefinition == null) {
                places.add(place);
                if (place.slot().certain) {
                    break;
                }
            }
        }
        return List.copyOf(places);
    }

    private void noteRead(Slot slot) {
        slot.layout.reads.add(slot.index);
        if (!slot.constant) {
            compilation.dependence.on(slot.layout.depth);
        }
    }

    /** Whether {@code name} surely means an object that the script defines by name. */
    static boolean isObject(Expr.Name name, Scope scope) {
        List<Scope.Place> places = candidates(name.key(), scope);
        return places.size() == 1
                && places.get(0).slot().certain
                && places.get(0).slot().kind == Slot.Kind.OBJECT;
    }

    /** {@code lib.part} within {@code lib} itself, which is not finished and so has no members yet; else null. */
    @Nullable
    Node readOwnMember(Expr.Member member, Scope scope) {
        Slot slot = slotInOpenObject(member, scope);
        if (slot == null) {
            return null;
        }
        noteRead(slot);
        return new Names.Local(scope.hopsTo(slot.layout), slot.index, (Expr.Name) member.name(), scope);
    }

    private static @Nullable Slot slotInOpenObject(Expr.Member member, Scope scope) {
        Slot owner = null;
        if (member.target() instanceof Expr.Name name) {
            owner = scope.places(name.key()).stream()
                    .findFirst()
                    .map(Scope.Place::slot)
                    .orElse(null);
        } else if (member.target() instanceof Expr.Member outer) {
            owner = slotInOpenObject(outer, scope);
        }
        Scope open = owner == null ? null : owner.openDefinition;
        return open != null && member.name() instanceof Expr.Name name ? open.own(name.key()) : null;
    }

    /** Notes a name that is only known at run time, and so could be any. */
    void readAny(Scope scope) {
        compilation.dependence.on(Dependence.HOST);
        scope.chain().forEach(around -> around.layout.reads.add(Layout.ANY_SLOT));
    }

    Slot write(Expr.Name name, Slot.Kind kind, Scope scope) {
        Slot slot = scope.target(name.key(), kind);
        slot.layout.writes.add(slot.index);
        return slot;
    }
}
