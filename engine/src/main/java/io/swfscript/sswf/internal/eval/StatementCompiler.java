package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Compiles the entries of an object, a branch, a loop or the whole script. */
final class StatementCompiler {
    /** An entry with the default units that hold for it. */
    record Item(Entry entry, Position at) {}

    final ObjectCompiler objects;

    private final Compilation compilation;
    private @Nullable BlockCompiler current;

    StatementCompiler(Compilation compilation) {
        this.compilation = compilation;
        this.objects = new ObjectCompiler(compilation);
    }

    BlockCompiler currentBlock() {
        return requireNonNull(current);
    }

    Statement block(List<Entry> entries, Position at) {
        return block(items(entries, at), at, (entry, statement) -> statement);
    }

    /** {@code wrap} sees each entry and its statement. */
    Statement block(List<Item> items, Position at, BiFunction<Entry, Statement, Statement> wrap) {
        BlockCompiler enclosing = current;
        BlockCompiler block = new BlockCompiler(enclosing, at.scope().layout);
        current = block;
        for (Item item : items) {
            for (Expr value : item.entry().values()) {
                if (value instanceof Expr.ObjectLiteral object && Declarations.kindOf(object) != null) {
                    block.announce(
                            compilation.names.write(
                                    requireNonNull(object.name()),
                                    requireNonNull(Declarations.kindOf(object)),
                                    at.scope()),
                            object);
                }
            }
        }
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean names = isLabel(item) && namesNext(item, i + 1 < items.size() ? items.get(i + 1) : null);
            block.add(wrap.apply(item.entry(), names ? labelled(item, items.get(++i)) : statement(item)));
        }
        current = enclosing;
        return block.finish();
    }

    /** The entries, with those in bare braces or in brackets such as {@code ( ... ) tw} taken out. */
    static List<Item> items(List<Entry> entries, Position at) {
        List<Item> items = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            Expr core = entry.soleValue();
            Position inside = at;
            while (core instanceof Expr.WithUnit
                    || (core instanceof Expr.Group group
                            && group.plainValues() != null
                            && group.parts().size() == 1)) {
                inside = core instanceof Expr.WithUnit suffix ? inside.with(suffix.unit()) : inside;
                core = core.parts().get(0);
            }
            if (core instanceof Expr.Group group && group.plainValues() == null) {
                items.addAll(items(group.entries(), inside));
            } else if (core instanceof Expr.ObjectLiteral || core instanceof Expr.If || core instanceof Expr.For) {
                items.add(new Item(new Entry(null, List.of(core), core.span()), inside));
            } else {
                items.add(new Item(entry, at));
            }
        }
        return items;
    }

    private static boolean isLabel(Item item) {
        return item.entry().soleValue() instanceof Expr.ObjectLiteral object && object.keyword() == Keyword.LABEL;
    }

    /** Among actions a label only marks a place, and it may stand last wherever it can do that. */
    private static boolean namesNext(Item label, @Nullable Item next) {
        ObjectType<?> type = label.at().type();
        Span head = ((Expr.ObjectLiteral) label.entry().values().get(0)).head();
        if (type != null && type.accepts(Keyword.ACTION)) {
            return false;
        }
        if (next == null || isLabel(next)) {
            if (type == null ? label.at().depth() == 0 : !type.accepts(Keyword.LABEL)) {
                throw new ScriptError(head, "no object follows this label");
            }
            return false;
        }
        if (next.entry().soleValue() instanceof Expr.Assignment) {
            throw new ScriptError(head, "a label cannot name a variable");
        }
        return true;
    }

    private Statement labelled(Item label, Item next) {
        Statement.Yield own = (Statement.Yield) statement(label);
        return new Labelled(
                own.site(), own.values().get(0), statement(next), label.at().scope());
    }

    private Statement statement(Item item) {
        Entry entry = item.entry();
        Expr sole = entry.soleValue();
        if (sole instanceof Expr.If choice) {
            return ifElse(choice, item.at());
        }
        if (sole instanceof Expr.For loop) {
            return forLoop(loop, item.at());
        }
        EntryCompiler compiler = new EntryCompiler(compilation, entry, item.at());
        boolean assignments =
                entry.label() == null && entry.values().stream().allMatch(Expr.Assignment.class::isInstance);
        return assignments ? compiler.assignments() : compiler.values();
    }

    private Statement ifElse(Expr.If choice, Position at) {
        List<Node.Condition> conditions = new ArrayList<>();
        List<Statement> bodies = new ArrayList<>();
        for (Expr.Branch branch : choice.branches()) {
            if (branch.condition() != null) {
                conditions.add(compilation.expressions.condition(branch.condition(), at));
            }
            bodies.add(block(branch.body().entries(), at));
        }
        return new Statement.If(List.copyOf(conditions), List.copyOf(bodies));
    }

    private Statement forLoop(Expr.For loop, Position at) {
        Layout layout = at.scope().layout;
        int enclosing = compilation.dependence.begin();
        int writesBefore = layout.writes.size();
        int definitionsBefore = layout.definitions;
        layout.openLoops++;
        Statement statement = plainLoop(loop, at);
        boolean constant = compilation.dependence.endLoop(enclosing, layout);
        layout.openLoops--;

        return constant && at.isInTimeline() && !layout.hasLabels && layout.definitions == definitionsBefore
                ? StaticLoop.of(
                        statement,
                        Set.copyOf(layout.writes.subList(writesBefore, layout.writes.size())),
                        compilation.newStaticObject())
                : statement;
    }

    private Statement plainLoop(Expr.For loop, Position at) {
        Node first = compilation.expressions.compile(loop.first(), at);
        Position inside = at.in(new Scope(at.scope(), at.scope().layout));
        Slot variable = inside.scope().declare(loop.variable(), Slot.Kind.VARIABLE);
        variable.certain = true;
        variable.loopsAround = at.scope().layout.openLoops;
        Node.Condition condition = compilation.expressions.condition(loop.condition(), inside);
        Statement body = block(loop.body().entries(), inside);
        Node next = compilation.expressions.compile(loop.next(), inside);
        variable.certain = false;
        return CountingLoop.orGeneral(new Statement.For(
                variable.index, first, condition, next, body, loop.next().span()));
    }
}
