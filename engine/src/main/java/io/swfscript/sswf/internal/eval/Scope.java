package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.SswfObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that one object or loop defines. It is complete once compiled, and then serves computed names at run time.
 */
final class Scope {
    /** A slot, and how many frames up it lies. */
    record Place(int hops, Slot slot) {}

    final @Nullable Scope parent;
    final Layout layout;
    private final Map<String, Slot> names = new LinkedHashMap<>();
    private final Map<String, Slot> marks = new LinkedHashMap<>();

    /** A scope with a frame of its own if {@code layout} is not its parent's. */
    Scope(@Nullable Scope parent, Layout layout) {
        this.parent = parent;
        this.layout = layout;
    }

    Slot declare(Expr.Name name, Slot.Kind kind) {
        Slot slot = (kind == Slot.Kind.MARK ? marks : names).computeIfAbsent(name.key(), key -> layout.add(name, kind));
        if (slot.kind != kind) {
            throw new ScriptError(
                    name.span(),
                    "'" + name.text() + "' is already the name of "
                            + (slot.kind == Slot.Kind.VARIABLE ? "a variable" : "an object") + " on "
                            + slot.name.span().describeFrom(name.span()));
        }
        slot.writers++;
        return slot;
    }

    /** The slot that this scope itself has for {@code key}, or null. */
    @Nullable
    Slot own(String key) {
        Slot slot = names.get(key);
        return slot != null ? slot : marks.get(key);
    }

    /** Where an assignment or definition here goes: to an enclosing loop's variable, else to the object. */
    Slot target(String key, Slot.Kind kind) {
        Scope scope = this;
        while (scope.isLoop() && !(kind == Slot.Kind.VARIABLE && scope.names.containsKey(key))) {
            scope = requireNonNull(scope.parent);
        }
        return requireNonNull((kind == Slot.Kind.MARK ? scope.marks : scope.names).get(key));
    }

    /** The scope of the enclosing object. */
    Scope object() {
        return isLoop() ? requireNonNull(parent).object() : this;
    }

    private boolean isLoop() {
        return parent != null && parent.layout == layout;
    }

    /** Every slot that {@code key} could mean here, in the order to try them: from the inside out, and marks last. */
    List<Place> places(String key) {
        List<Place> found = new ArrayList<>(2);
        List<Place> foundMarks = new ArrayList<>(0);
        int hops = 0;
        for (Scope scope = this; scope != null; scope = scope.parent) {
            Slot slot = scope.names.get(key);
            if (slot != null) {
                found.add(new Place(hops, slot));
            }
            Slot mark = scope.marks.get(key);
            if (mark != null) {
                foundMarks.add(new Place(hops, mark));
            }
            hops += scope.isLoop() ? 0 : 1;
        }
        found.addAll(foundMarks);
        return found;
    }

    /** How many frames up {@code outer} lies. */
    int hopsTo(Layout outer) {
        return layout == outer ? 0 : (isLoop() ? 0 : 1) + requireNonNull(parent).hopsTo(outer);
    }

    /** This scope and all around it. */
    Stream<Scope> chain() {
        return Stream.iterate(this, Objects::nonNull, scope -> scope.parent);
    }

    /** Its own slots, with marks first so that other names overwrite them in a map. */
    Stream<Slot> slots() {
        return Stream.concat(marks.values().stream(), names.values().stream());
    }

    /** What a finished object keeps of its frame. It leaves out the parent, which would keep a whole run alive. */
    Members membersOf(Frame frame) {
        @Nullable Object[] values = frame.slots;
        Map<String, SswfObject> labelled = frame.labelled();
        return new Members() {
            @Override
            public @Nullable Object get(String key) {
                Slot slot = own(key);
                return slot != null && values[slot.index] != null ? values[slot.index] : labelled.get(key);
            }

            @Override
            public Collection<String> names() {
                return Stream.concat(
                                slots().filter(slot -> values[slot.index] != null)
                                        .map(slot -> slot.name.text()),
                                labelled.keySet().stream())
                        .toList();
            }
        };
    }
}
