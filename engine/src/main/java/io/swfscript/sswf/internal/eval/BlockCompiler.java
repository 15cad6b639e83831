package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps track, while one block is compiled, of its named objects and of the names that it makes certain. */
final class BlockCompiler {
    /** A named object and the block that it stands in. */
    record Definition(BlockCompiler block, Expr.ObjectLiteral object) {}

    private final @Nullable BlockCompiler enclosing;
    private final Layout layout;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Block.Hoisted> hoisted = new ArrayList<>();
    private final Set<Integer> hoistedSlots = new HashSet<>();
    private final List<Block.Effects> effects = new ArrayList<>();
    private final List<Slot> madeCertain = new ArrayList<>();
    private int readsSeen;
    private int writesSeen;

    BlockCompiler(@Nullable BlockCompiler enclosing, Layout layout) {
        this.enclosing = enclosing;
        this.layout = layout;
        this.readsSeen = layout.reads.size();
        this.writesSeen = layout.writes.size();
    }

    /**
     * Two objects may share a name only in blocks of which neither contains the other, such as the branches of an
     * if.
     */
    void checkUnique(Slot slot, Expr.ObjectLiteral object) {
        // An earlier clash would have been reported, so it is enough to look at the first and the latest.
        for (Definition other : slot.definitions) {
            if (isWithin(other.block()) || other.block().isWithin(this)) {
                boolean later = object.span().start() > other.object().span().start()
                        || !object.span().source().equals(other.object().span().source());
                Span second = (later ? object : other.object()).head();
                Span first = (later ? other.object() : object).head();
                throw new ScriptError(second, "two objects are named '" + slot.name.text() + "'")
                        .hint("the other is on " + first.describeFrom(second));
            }
        }
        if (slot.definitions.size() == 2) {
            slot.definitions.remove(1);
        }
        slot.definitions.add(new Definition(this, object));
    }

    private boolean isWithin(BlockCompiler outer) {
        return this == outer || (enclosing != null && enclosing.isWithin(outer));
    }

    /** Announces a named object of this block, before any statement is compiled. */
    void announce(Slot slot, Expr.ObjectLiteral object) {
        checkUnique(slot, object);
        hoistedSlots.add(slot.index);
        makeCertain(slot, false);
    }

    /** Adds the object that the statement in progress defines. */
    void hoist(Slot slot, Node object) {
        hoisted.add(new Block.Hoisted(slot, statements.size(), object));
        slot.constant = slot.writers == 1 && object instanceof StaticObjects.Reuse;
    }

    /** The slot has a value from here to the end of the block. */
    void makeCertain(Slot slot, boolean constant) {
        if (!slot.certain) {
            slot.certain = true;
            slot.loopsAround = slot.layout == layout ? layout.openLoops : 0;
            slot.constant = constant && slot.writers == 1;
            madeCertain.add(slot);
        }
    }

    void add(Statement statement) {
        statements.add(statement);
        if (!hoistedSlots.isEmpty()) {
            Set<Integer> writes = new HashSet<>(layout.writes.subList(writesSeen, layout.writes.size()));
            writes.removeIf(hoistedSlots::contains);
            effects.add(new Block.Effects(
                    Set.copyOf(layout.reads.subList(readsSeen, layout.reads.size())), Set.copyOf(writes)));
            readsSeen = layout.reads.size();
            writesSeen = layout.writes.size();
        }
    }

    Statement finish() {
        for (Slot slot : madeCertain) {
            slot.certain = false;
            slot.loopsAround = 0;
            slot.constant = false;
        }
        return statements.size() == 1 && hoisted.isEmpty()
                ? statements.get(0)
                : new Block(statements, hoisted, effects);
    }
}
