package io.swfscript.actionscript.internal.classes;

import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Script;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script with the values of its templates and the classes that its names stand for. It is immutable once a {@link
 * ClassLibrary} returns it.
 */
public final class ResolvedScript {
    private final Script script;
    private final List<Expr> templateValues;
    private final boolean foreign;
    private final List<Type> declared = new ArrayList<>();
    private final Map<String, Type> mentioned = new LinkedHashMap<>();

    /** A {@code foreign} script is another block of the same movie, which defines its classes by itself. */
    ResolvedScript(Script script, List<Expr> templateValues, boolean foreign) {
        this.script = script;
        this.templateValues = templateValues;
        this.foreign = foreign;
        for (ClassDeclaration each : script.classes()) {
            Type type = new Type(each.path(), each, this);
            declared.add(type);
            mentioned.put(each.path(), type);
        }
    }

    void define(String writtenPath, Type type) {
        mentioned.put(writtenPath, type);
    }

    public Script script() {
        return script;
    }

    public Expr templateValue(Expr.Template template) {
        return templateValues.get(template.index());
    }

    public List<Type> declared() {
        return Collections.unmodifiableList(declared);
    }

    /** The class that the script means by a name or path, or null. */
    public @Nullable Type find(@Nullable String writtenPath) {
        return mentioned.get(writtenPath);
    }

    public boolean namesClasses() {
        return !mentioned.isEmpty();
    }

    /** Whether a class that it names has a superclass. */
    public boolean hasSubclasses() {
        return mentioned.values().stream().anyMatch(type -> type.superclass() != null);
    }

    /**
     * The classes that a movie with this script must define, each after those that it mentions unless they mention
     * each other.
     */
    public List<Type> neededClasses() {
        List<Type> order = new ArrayList<>();
        Set<ResolvedScript> seen = new HashSet<>(Set.of(this));
        Deque<Map.Entry<ResolvedScript, Iterator<Type>>> open = new ArrayDeque<>();
        open.push(Map.entry(this, mentioned.values().iterator()));
        while (!open.isEmpty()) {
            if (!open.element().getValue().hasNext()) {
                order.addAll(open.pop().getKey().declared);
                continue;
            }
            Type type = open.element().getValue().next();
            if (!type.isBuiltIn() && !type.home().foreign && seen.add(type.home())) {
                open.push(Map.entry(type.home(), type.home().mentioned.values().iterator()));
            }
        }
        return order.stream().filter(type -> !type.declaration().intrinsic()).toList();
    }
}
