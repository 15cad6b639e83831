package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.type.Feature;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code action "url"}. */
final class UrlDraft implements Draft {
    private static final Choices<Integer> METHODS = new Choices<Integer>("method")
            .add("get", 1, 1)
            .add("post", 2, 2)
            .add("no variable", 0, 0)
            .alias("no var", 0);

    static final ObjectType<UrlDraft> TYPE = new ObjectType<>(
                    Keyword.ACTION,
                    UrlDraft::new,
                    "Opens a page, or loads a movie into a target such as `\"_level0\"`. Without an address, it and the target are on the stack.")
            .field(
                    Field.labelled("url", "address [, target]").orEntry(values -> values.length == 2),
                    UrlDraft::address,
                    "The address, and the window or level.")
            .field(Field.labelled("target", "target | address, target"), UrlDraft::target, "The same.")
            .field(
                    Field.labelled("method", "name").orText().needs(Feature.ACTIONS_4),
                    (draft, values) -> draft.method = values.choice(0, METHODS),
                    "How to send the movie's variables: " + METHODS + ".");

    private @Nullable String address;
    private @Nullable String target;
    private @Nullable Integer method;

    private void address(Arguments values) {
        if (address != null) {
            throw new ScriptError("this action already has an address");
        }
        address = values.text(0);
        if (values.count() == 2) {
            setTarget(values.text(1));
        }
    }

    private void target(Arguments values) {
        if (values.count() == 2) {
            address(values);
        } else {
            setTarget(values.text(0));
        }
    }

    private void setTarget(String name) {
        if (target != null) {
            throw new ScriptError("this action already has a target");
        }
        target = name;
    }

    @Override
    public Object finish(Completion object) {
        Action fromStack = new Action.WithNumber(Opcode.GET_URL_2, Objects.requireNonNullElse(method, 0));
        if (address == null) {
            if (target != null) {
                throw new ScriptError("this action has a target but no address");
            }
            return Code.of(object, List.of(fromStack));
        }
        List<String> both = List.of(address, Objects.toString(target, ""));
        return Code.of(
                object,
                method == null
                        ? List.of(new Action.WithStrings(Opcode.GET_URL, both))
                        : List.of(
                                new Action.Push(both.stream()
                                        .<Operand>map(Operand.Text::new)
                                        .toList()),
                                fromStack));
    }
}
