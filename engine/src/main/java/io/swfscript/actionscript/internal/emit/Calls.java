package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.classes.PlayerNames;
import io.swfscript.actionscript.internal.classes.Type;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.swf.action.Opcode;
import org.jspecify.annotations.Nullable;

/** Compiles calls and {@code new}, and tells them from the actions and casts that look like calls. */
final class Calls {
    private final Generator generator;
    private final Emitter out;

    Calls(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    void call(Expr.Call call, boolean wanted) {
        Intrinsic action = call.constructs() ? null : actionOf(call);
        Type type = call.constructs() || call.arguments().size() != 1 ? null : generator.names.typeOf(call.callee());
        if (action != null) {
            action.emit().accept(new IntrinsicCall(generator, call));
        } else if (type != null && !PlayerNames.converts(type.path())) {
            generator.operators.cast(type, call.callee(), call.arguments().get(0));
        } else {
            invoke(call);
        }
        boolean pushed = action == null || action.yields();
        if (wanted && !pushed) {
            out.pushUndefined();
        } else if (pushed && !wanted) {
            out.op(Opcode.POP);
        }
    }

    private void invoke(Expr.Call call) {
        Expr callee = call.callee();
        generator.expressions.pushReversed(call.arguments());
        Place place =
                callee instanceof Expr.Name || callee instanceof Expr.Member ? generator.names.placeOf(callee) : null;
        if (place == null || place instanceof Place.Register) {
            // A method with no name is the object itself.
            generator.value(callee);
            out.pushUndefined();
        } else {
            generator.expressions.address(place);
        }
        if (place instanceof Place.Variable) {
            out.op(call.constructs() ? Opcode.NEW_OBJECT : Opcode.CALL_FUNCTION);
        } else {
            out.op(call.constructs() ? Opcode.NEW_METHOD : Opcode.CALL_METHOD);
        }
    }

    /**
     * The action that a call stands for. As in Flash, it wins over a variable or a timeline's function of its name, so
     * {@code var random = random(6)} works. A parameter, a local function and a member of the class win over it.
     */
    private @Nullable Intrinsic actionOf(Expr.Call call) {
        Intrinsic action = call.callee() instanceof Expr.Name name ? Intrinsics.find(name.text(), out.version) : null;
        if (action == null) {
            return null;
        }
        String name = ((Expr.Name) call.callee()).text();
        Names names = generator.names;
        Type.Found member = names.memberOfClass(name);
        if ((member != null && (member.isStatic() || !generator.inStaticMember))
                || names.anyScope(scope -> scope.parent != null
                        && (scope.usage.parameters.contains(name) || scope.usage.functions.contains(name)))) {
            return null;
        }
        boolean fits = action.parameters().allows(call.arguments().size());
        if ((!fits || !name.equals(action.name())) && (names.isDeclared(name) || generator.script.find(name) != null)) {
            return null;
        }
        if (!fits) {
            throw action.parameters()
                    .wrongCount(action.name(), call.arguments().size())
                    .at(call.span());
        }
        if (names.anyScope(scope -> scope.usage.functions.contains(name))) {
            generator.warnings.add(
                    call.callee().span(),
                    "this is the action " + name + ", not the script's function",
                    "call the function as this." + name + "()");
        }
        return action;
    }
}
