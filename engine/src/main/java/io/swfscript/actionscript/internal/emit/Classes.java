package io.swfscript.actionscript.internal.emit;

import static java.util.Objects.requireNonNull;

import io.swfscript.actionscript.internal.classes.Type;
import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Prefix;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a class into two blocks of init actions. The first defines it, unless a movie that was loaded earlier has.
 * The second computes the first values of its variables, and runs once all classes exist, since those may need each
 * other.
 */
public final class Classes {
    static final String GETTER = "__get__";
    static final String SETTER = "__set__";

    /** A static member from the definition until the second block runs. */
    private static final String UNFINISHED = "$unfinished";

    /** Hold the class and its prototype while nothing but the definition runs. */
    private static final int CLASS = 2;

    private static final int PROTOTYPE = 3;

    private final Type type;
    private final ClassDeclaration declared;
    private final Span span;
    private final Generator generator;
    private final Emitter out;

    private Classes(Type type, int version, Warnings warnings) {
        this.type = type;
        this.declared = type.declaration();
        this.span = declared.span();
        this.generator = new Generator(type.home(), List.of(), version, warnings);
        this.out = generator.out;
        out.at = span;
        out.require(Feature.INIT_ACTIONS.version(), "a class", span);
    }

    public static Generator.Output definition(Type type, int version, Warnings warnings) {
        return new Classes(type, version, warnings).compile(Classes::define);
    }

    /** Null if the definition is all that the class needs. */
    public static Generator.@Nullable Output initialization(Type type, int version, Warnings warnings) {
        return computesValues(type.declaration())
                ? new Classes(type, version, warnings).compile(Classes::initialize)
                : null;
    }

    private Generator.Output compile(Consumer<Classes> part) {
        try {
            part.accept(this);
        } catch (SwfException e) {
            throw ScriptError.locate(e, out.at);
        }
        return generator.output();
    }

    private static boolean computesValues(ClassDeclaration declared) {
        return declared.members().stream().anyMatch(Classes::isComputed);
    }

    private static boolean isComputed(ClassDeclaration.Member member) {
        return member.kind() == ClassDeclaration.Kind.VARIABLE
                && member.value() != null
                && !(member.value() instanceof Expr.Literal);
    }

    private void define() {
        Expr.Member self = (Expr.Member) Names.of(type, span);
        returnIf(self);
        definePackage(self.target());
        generator.value(self.target());
        generator.value(self.key());
        inClass(false, constructor());
        out.copyTo(CLASS);
        out.op(Opcode.SET_MEMBER);
        inherit();
        for (ClassDeclaration.Member member : declared.members()) {
            if (member.value() != null && !isComputed(member) && !declared.isConstructor(member)) {
                out.pushRegister(member.isStatic() ? CLASS : PROTOTYPE);
                setMember(member);
            }
        }
        declared.members().stream()
                .filter(member -> member.value() != null && !prefixOf(member).isEmpty())
                .collect(Collectors.toMap(
                        ClassDeclaration.Member::name,
                        ClassDeclaration.Member::isStatic,
                        (a, b) -> a,
                        LinkedHashMap::new))
                .forEach(this::addProperty);
        if (computesValues(declared)) {
            generator.expressions.effect(
                    new Expr.Assign(Expr.Member.of(self, UNFINISHED, span), null, new Expr.Literal(true, span), span));
        }
        hideMembers();
    }

    private void initialize() {
        Expr self = Names.of(type, span);
        returnIf(new Expr.Unary(
                Prefix.NOT, new Expr.Unary(Prefix.DELETE, Expr.Member.of(self, UNFINISHED, span), span), span));
        for (ClassDeclaration.Member member : declared.members()) {
            if (isComputed(member)) {
                generator.value(member.isStatic() ? self : Expr.Member.of(self, "prototype", span));
                setMember(member);
            }
        }
        hideMembers();
    }

    /** A jump over the rest could not pass a long method. */
    private void returnIf(Expr condition) {
        generator.statements.statement(
                new Stmt.If(List.of(new Stmt.Branch(condition, new Stmt.Return(null, span))), span));
    }

    private void definePackage(Expr path) {
        if (path instanceof Expr.Member member) {
            definePackage(member.target());
            Expr create = new Expr.Assign(member, null, new Expr.ObjectLiteral(List.of(), span), span);
            generator.expressions.effect(new Expr.Logical(false, List.of(member, create), span));
        }
    }

    /** It calls that of the superclass first, unless it does so itself. */
    private Expr constructor() {
        Expr.Function written = declared.members().stream()
                .filter(member -> declared.isConstructor(member) && member.value() != null)
                .map(member -> (Expr.Function) requireNonNull(member.value()))
                .findFirst()
                .orElse(new Expr.Function(null, List.of(), List.of(), span));
        if (type.superclass() == null || type.isInterface() || new Usage(List.of(), written.body()).callsSuper) {
            return written;
        }
        Stmt call = new Stmt.Evaluate(new Expr.Call(false, new Expr.Name("super", span), List.of(), span), span);
        return new Expr.Function(
                null,
                written.parameters(),
                Stream.concat(Stream.of(call), written.body().stream()).toList(),
                written.span());
    }

    private void inherit() {
        Type superclass = type.isInterface() ? null : type.superclass();
        List<Type> interfaces = type.isInterface() ? type.supertypes() : type.interfaces();
        if (superclass != null && generator.operators.has(Opcode.EXTENDS)) {
            out.pushRegister(CLASS);
            generator.value(Names.of(superclass, span));
            out.op(Opcode.EXTENDS);
        }
        out.pushRegister(CLASS);
        out.push("prototype");
        out.op(Opcode.GET_MEMBER);
        out.popTo(PROTOTYPE);
        if (superclass != null && !generator.operators.has(Opcode.EXTENDS)) {
            setInPrototype("__proto__", Expr.Member.of(Names.of(superclass, span), "prototype", span));
            setInPrototype("__constructor__", Names.of(superclass, span));
        }
        if (!interfaces.isEmpty() && generator.operators.has(Opcode.IMPLEMENTS_OP)) {
            generator.expressions.pushReversed(
                    interfaces.stream().map(each -> Names.of(each, span)).toList());
            out.pushRegister(CLASS);
            out.op(Opcode.IMPLEMENTS_OP);
        }
    }

    private void setInPrototype(String name, Expr value) {
        out.pushRegister(PROTOTYPE);
        out.push(name);
        generator.value(value);
        out.op(Opcode.SET_MEMBER);
    }

    /** In the object on the stack. The first value of an instance's variable is computed without an instance. */
    private void setMember(ClassDeclaration.Member member) {
        out.at = member.span();
        out.push(prefixOf(member) + member.name());
        inClass(member.isStatic() || !(member.value() instanceof Expr.Function), requireNonNull(member.value()));
        out.op(Opcode.SET_MEMBER);
    }

    private static String prefixOf(ClassDeclaration.Member member) {
        return member.kind() == ClassDeclaration.Kind.GETTER
                ? GETTER
                : member.kind() == ClassDeclaration.Kind.SETTER ? SETTER : "";
    }

    private void inClass(boolean isStatic, Expr value) {
        generator.enclosingClass = type;
        generator.inStaticMember = isStatic;
        generator.value(value);
        generator.enclosingClass = null;
    }

    /** A half that the class does not define is inherited, or else does nothing. */
    private void addProperty(String name, boolean isStatic) {
        int owner = isStatic ? CLASS : PROTOTYPE;
        for (String half : List.of(SETTER, GETTER)) {
            out.pushRegister(owner);
            out.push(half + name);
            out.op(Opcode.GET_MEMBER);
            if (declared.members().stream()
                    .noneMatch(member ->
                            member.name().equals(name) && prefixOf(member).equals(half))) {
                Action.Label defined = Emitter.label();
                out.op(Opcode.PUSH_DUPLICATE);
                out.jumpIf(true, defined);
                out.op(Opcode.POP);
                generator.value(new Expr.Function(null, List.of(), List.of(), span));
                out.place(defined);
            }
        }
        out.push(name);
        out.push(3);
        out.pushRegister(owner);
        out.push("addProperty");
        out.op(Opcode.CALL_METHOD, Opcode.POP);
    }

    /** From for-in loops over instances. */
    private void hideMembers() {
        List<Expr> arguments = List.of(
                Expr.Member.of(Names.of(type, span), "prototype", span),
                new Expr.Literal(Expr.Nothing.NULL, span),
                new Expr.Literal(1.0, span));
        generator.expressions.effect(new Expr.Call(false, new Expr.Name("ASSetPropFlags", span), arguments, span));
    }
}
