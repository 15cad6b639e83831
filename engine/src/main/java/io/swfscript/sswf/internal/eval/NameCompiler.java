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
        Object predefined = Predefined.find(key);
        if (predefined != null && places.isEmpty() && !mayBeLabel) {
            return new Node.Constant(predefined);
        }
        places.forEach(place -> noteRead(place.slot()));
        if (places.isEmpty() || !places.get(places.size() - 1).slot().certain) {
            compilation.dependence.onHost();
        } else if (places.size() == 1) {
            return new Names.Local(places.get(0).hops(), places.get(0).slot().index, name, scope);
        }
        return new Names.Search(
                places,
                name,
                key,
                mayBeLabel,
                predefined,
                name.text().intern(),
                compilation.bindingId(name.text()),
                scope);
    }

    /**
     * Within its own definition a name means what it meant outside, so {@code color "brand" { brand }} reads a
     * binding.
     */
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
            compilation.dependence.on(slot);
        }
    }

    /** The slot of {@code name} if that surely means an object that the script defines by name; else null. */
    static @Nullable Slot objectSlot(Expr.Name name, Scope scope) {
        List<Scope.Place> places = candidates(name.key(), scope);
        Slot slot = places.size() == 1 ? places.get(0).slot() : null;
        return slot != null && slot.certain && slot.kind == Slot.Kind.OBJECT ? slot : null;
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
        compilation.dependence.onHost();
        scope.chain().forEach(around -> around.layout.reads.add(Layout.ANY_SLOT));
    }

    Slot write(Expr.Name name, Slot.Kind kind, Scope scope) {
        Slot slot = scope.target(name.key(), kind);
        slot.layout.writes.add(slot.index);
        slot.layout.definitions += kind == Slot.Kind.VARIABLE ? 0 : 1;
        return slot;
    }
}
