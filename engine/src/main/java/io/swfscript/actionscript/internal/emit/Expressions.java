package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Node;
import io.swfscript.actionscript.internal.syntax.Prefix;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compiles an expression for its value, for its effect or for its truth. */
final class Expressions {
    private static final int CASE_SENSITIVE = 7;

    private final Generator generator;
    private final Emitter out;

    Expressions(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    /** Leaves nothing on the stack. */
    void effect(Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            generator.assignments.assign(assign, false);
        } else if (expr instanceof Expr.Update update) {
            generator.assignments.update(update, false);
        } else if (expr instanceof Expr.Call call) {
            generator.calls.call(call, false);
        } else if (expr instanceof Expr.Sequence sequence) {
            sequence.parts().forEach(this::effect);
        } else if (!(expr instanceof Expr.Literal)) {
            value(expr);
            out.op(Opcode.POP);
        }
    }

    /** Jumps if the truth of {@code expr} is {@code wanted}. */
    void jumpIf(Expr expr, boolean wanted, Action.Label target) {
        if (expr instanceof Expr.Literal literal && literal.value() instanceof Boolean truth) {
            if (truth == wanted) {
                out.jump(target);
            }
        } else if (expr instanceof Expr.Unary unary && unary.operator() == Prefix.NOT) {
            jumpIf(unary.operand(), !wanted, target);
        } else if (expr instanceof Expr.Logical logical) {
            Action.Label after = Emitter.label();
            int last = logical.operands().size() - 1;
            for (Expr operand : logical.operands().subList(0, last)) {
                jumpIf(operand, !logical.and(), logical.and() == wanted ? after : target);
            }
            jumpIf(logical.operands().get(last), wanted, target);
            out.place(after);
        } else {
            value(expr);
            out.jumpIf(wanted, target);
        }
    }

    void value(Expr expr) {
        if (expr instanceof Expr.Name name) {
            name(name);
        } else if (expr instanceof Expr.Literal literal) {
            literal(literal);
        } else if (expr instanceof Expr.Member member) {
            member(member);
        } else if (expr instanceof Expr.Chain chain) {
            value(chain.first());
            chain.operations().forEach(generator.operators::apply);
        } else if (expr instanceof Expr.Call call) {
            generator.calls.call(call, true);
        } else if (expr instanceof Expr.Assign assign) {
            generator.assignments.assign(assign, true);
        } else if (expr instanceof Expr.Update update) {
            generator.assignments.update(update, true);
        } else if (expr instanceof Expr.Unary unary) {
            generator.operators.unary(unary);
        } else if (expr instanceof Expr.Function function) {
            generator.functions.define("", function);
        } else if (expr instanceof Expr.Logical logical) {
            logical(logical);
        } else if (expr instanceof Expr.Conditional choice) {
            conditional(choice);
        } else if (expr instanceof Expr.ArrayLiteral array) {
            pushReversed(array.elements());
            out.op(Opcode.INIT_ARRAY);
        } else if (expr instanceof Expr.ObjectLiteral object) {
            object.keysAndValues().forEach(this::value);
            out.push(object.keysAndValues().size() / 2.0);
            out.op(Opcode.INIT_OBJECT);
        } else if (expr instanceof Expr.Sequence sequence) {
            int last = sequence.parts().size() - 1;
            sequence.parts().subList(0, last).forEach(this::effect);
            value(sequence.parts().get(last));
        } else {
            template((Expr.Template) expr);
        }
    }

    /** The values from last to first, which is also the order in which Flash evaluated them, and then their count. */
    void pushReversed(List<Expr> values) {
        for (int i = values.size() - 1; i >= 0; i--) {
            value(values.get(i));
        }
        out.push(values.size());
    }

    private void template(Expr.Template template) {
        Expr data = generator.script.templateValue(template);
        if (out.version < CASE_SENSITIVE) {
            refuseTwinKeys(data);
        }
        value(data);
    }

    private void refuseTwinKeys(Node data) {
        Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0;
                data instanceof Expr.ObjectLiteral object
                        && i < object.keysAndValues().size();
                i += 2) {
            String key = ((Expr.Literal) object.keysAndValues().get(i)).value().toString();
            if (!keys.add(key)) {
                out.require(
                        CASE_SENSITIVE,
                        "telling the key '" + key + "' from one that differs only in case",
                        data.span());
            }
        }
        data.forEachPart(this::refuseTwinKeys);
    }

    private void literal(Expr.Literal literal) {
        if (literal.value() instanceof String text) {
            Span statement = out.at;
            out.at = literal.span();
            out.push(text);
            out.at = statement;
        } else if (literal.value() instanceof Double number) {
            out.push(number);
        } else if (literal.value() instanceof Boolean truth) {
            out.push(truth ? Operand.Special.TRUE : Operand.Special.FALSE);
        } else {
            out.push(literal.value() == Expr.Nothing.NULL ? Operand.Special.NULL : Operand.Special.UNDEFINED);
        }
    }

    private void name(Expr.Name name) {
        Object constant = constantOf(name.text());
        if (constant != null && !generator.names.isDeclared(name.text())) {
            literal(new Expr.Literal(constant, name.span()));
        } else {
            read(generator.names.placeOf(name));
        }
    }

    private @Nullable Object constantOf(String name) {
        if (out.version < CASE_SENSITIVE && (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false"))) {
            return name.equalsIgnoreCase("true");
        }
        return name.equals("newline") ? "\n" : null;
    }

    private void member(Expr.Member member) {
        String accessor = generator.names.accessorOfSuper(member);
        if (accessor == null) {
            read(generator.names.placeOf(member));
        } else {
            value(new Expr.Call(
                    false,
                    Expr.Member.of(member.target(), Classes.GETTER + accessor, member.span()),
                    List.of(),
                    member.span()));
        }
    }

    void read(Place place) {
        address(place);
        load(place);
    }

    /** Pushes what tells the place apart: nothing, a name, or an object and a key. */
    void address(Place place) {
        if (place instanceof Place.Variable variable) {
            value(variable.name());
        } else if (place instanceof Place.Member member) {
            value(member.target());
            value(member.key());
        }
    }

    /** Replaces the place's address by its value. */
    void load(Place place) {
        if (place instanceof Place.Register register) {
            out.pushRegister(register.number());
        } else {
            out.op(place instanceof Place.Variable ? Opcode.GET_VARIABLE : Opcode.GET_MEMBER);
        }
    }

    private void logical(Expr.Logical logical) {
        Action.Label end = Emitter.label();
        value(logical.operands().get(0));
        for (Expr operand : logical.operands().subList(1, logical.operands().size())) {
            out.op(Opcode.PUSH_DUPLICATE);
            out.jumpIf(!logical.and(), end);
            out.op(Opcode.POP);
            value(operand);
        }
        out.place(end);
    }

    private void conditional(Expr.Conditional choice) {
        Action.Label otherwise = Emitter.label();
        Action.Label end = Emitter.label();
        jumpIf(choice.condition(), false, otherwise);
        value(choice.then());
        out.jump(end);
        out.place(otherwise);
        value(choice.otherwise());
        out.place(end);
    }
}
