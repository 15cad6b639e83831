package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.object.ObjectTypes;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Site;
import java.util.ArrayList;
import java.util.List;

/** Compiles one entry of values or of assignments, and finds its field in the enclosing object's table. */
final class EntryCompiler {
    private final Compilation compilation;
    private final Entry entry;
    private final Position at;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Site.Source> sources = new ArrayList<>();

    EntryCompiler(Compilation compilation, Entry entry, Position at) {
        this.compilation = compilation;
        this.entry = entry;
        this.at = at;
    }

    Statement assignments() {
        List<Statement> statements = new ArrayList<>();
        for (Expr value : entry.values()) {
            statements.add(assignment((Expr.Assignment) value));
        }
        return statements.size() == 1 ? statements.get(0) : new Block(statements, List.of(), List.of());
    }

    private Statement assignment(Expr.Assignment assignment) {
        int enclosing = compilation.dependence.begin();
        Node value = compilation.expressions.compile(assignment.value(), at);
        boolean constant = compilation.dependence.end(enclosing, at.depth());
        Slot slot = compilation.names.write(assignment.name(), Slot.Kind.VARIABLE, at.scope());
        compilation.statements.currentBlock().makeCertain(slot, constant);
        Node store = new ObjectNodes.Store(slot.index, value);
        ObjectType<?> type = at.type();
        ObjectType.Row<?> row = type == null
                ? null
                : type.find(Words.joinedKey(assignment.name().text()));
        if (row != null && row.field().is(Field.Trait.SETTING)) {
            Site site =
                    new Site(null, row.index(), List.of(sourceOf(assignment.value())), at.units(), assignment.span());
            return new Statement.Yield(site, List.of(store));
        }
        compilation.strayVariables.assigned(assignment.name(), type);
        return new Statement.Assign(store, assignment.span());
    }

    Statement values() {
        Entry.Label label = entry.label();
        ObjectType<?> type = at.type();
        ObjectType.Row<?> row = label == null || type == null ? null : type.labelled(label);
        if (label != null && type == null) {
            requireKnownSomewhere(label);
        }
        boolean reference = row != null
                ? row.field().is(Field.Trait.REFERENCE)
                : label == null && type != null && type.readsTextAsReference();
        for (int i = 0; i < entry.values().size(); i++) {
            // In a field of unlike values, such as an object and its public name, only the first is a reference.
            add(
                    entry.values().get(i),
                    reference
                            && (i == 0 || row == null || row.field().signature().allows(Integer.MAX_VALUE)));
        }
        Site site = new Site(
                label, row == null ? Site.UNRESOLVED : row.index(), List.copyOf(sources), at.units(), entry.span());
        return label == null && nodes.size() == 1 && nodes.get(0) instanceof Calls.HostCall call
                ? new Statement.Invoke(site, call)
                : quickIfInTimeline(new Statement.Yield(site, List.copyOf(nodes)));
    }

    private Statement quickIfInTimeline(Statement.Yield statement) {
        return at.isInTimeline() ? QuickPlacement.orGeneral(statement) : statement;
    }

    /** A list may never be included anywhere, and a mistyped label in it must not pass for that reason. */
    private static void requireKnownSomewhere(Entry.Label label) {
        if (ObjectTypes.all().noneMatch(type -> type.find(label.key()) != null)) {
            List<String> all = ObjectTypes.all()
                    .flatMap(type -> type.rows().stream())
                    .flatMap(row -> row.field().labels().stream())
                    .toList();
            throw new ScriptError(label.span(), "unknown field '" + label.text() + "'")
                    .hint(Suggestions.didYouMean(label.text(), all));
        }
    }

    /** Brackets around several values, as in {@code move: (10, 20) tw}, stand for those values. */
    private void add(Expr value, boolean reference) {
        Expr.WithUnit suffix = value instanceof Expr.WithUnit withUnit ? withUnit : null;
        List<Expr> several =
                (suffix == null ? value : suffix.operand()) instanceof Expr.Group group ? group.plainValues() : null;
        if (several == null
                || several.size() == 1
                || (suffix == null && entry.values().size() > 1)) {
            nodes.add(reference ? referenceTo(value) : compile(value));
            sources.add(sourceOf(value));
            return;
        }
        for (Expr part : several) {
            nodes.add(
                    suffix == null
                            ? compilation.expressions.compile(part, at)
                            : compilation.expressions.withUnit(part, suffix, false, at));
            sources.add(sourceOf(part));
        }
    }

    private Node compile(Expr value) {
        if (value instanceof Expr.ObjectLiteral object && Declarations.kindOf(object) != null) {
            Slot slot =
                    at.scope().target(requireNonNull(object.name()).key(), requireNonNull(Declarations.kindOf(object)));
            compilation.statements.currentBlock().hoist(slot, compilation.statements.objects.compile(object, slot, at));
            return new ObjectNodes.Turn(slot.index, object.head());
        }
        return compilation.expressions.compile(value, at);
    }

    private Node referenceTo(Expr value) {
        if (KnownObjects.isNeverText(value, at.scope())) {
            return compile(value);
        }
        if (value instanceof Expr.Literal literal && literal.value() instanceof String text) {
            Expr.Name name = new Expr.Name(text, value.span());
            if (NameCompiler.objectSlot(name, at.scope()) != null) {
                return compile(name);
            }
        }
        compilation.names.readAny(at.scope());
        return new Names.ObjectOrName(compile(value), at.scope(), value.span());
    }

    private static Site.Source sourceOf(Expr value) {
        Expr unsigned = value instanceof Expr.Unary signed ? signed.operand() : value;
        Site.Form form = Site.Form.OTHER;
        if (unsigned instanceof Expr.Literal) {
            form = Site.Form.LITERAL;
        } else if (value instanceof Expr.ObjectLiteral object && Declarations.kindOf(object) == Slot.Kind.OBJECT) {
            form = Site.Form.DEFINITION;
        }
        return new Site.Source(value.span(), form);
    }
}
