package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.FunctionHeader;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.type.Feature;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * {@code function} and {@code with}, whose content is {@link Code}, and {@code try}, {@code catch} and {@code finally},
 * whose content is a {@link Clause}.
 */
final class BlockDraft extends CodeDraft {
    static final ObjectType<BlockDraft> FUNCTION = declare(
            Keyword.FUNCTION,
            Feature.ACTIONS_5,
            BlockDraft::function,
            "Defines a function: `function \"area(w, h)\"`. Without a name it is pushed. Any of the following takes SWF 7. `w:3` puts a parameter in register 3, and `w:0` in the next free one. `this`, `arguments`, `super`, `_root`, `_parent` and `_global` are preloaded in that order from register 1. `/this`, `/arguments` and `/super` get no variable. `_registers:8` reserves eight.");
    static final ObjectType<BlockDraft> WITH = declare(
            Keyword.WITH,
            Feature.ACTIONS_5,
            (block, object) -> new Code(object.head(), block.size() + 256, writer -> writer.with(block.steps())),
            "Runs actions in the scope of the object on the stack.");
    static final ObjectType<BlockDraft> TRY = declare(
            Keyword.TRY,
            Feature.ACTIONS_7,
            (block, object) -> new Clause(null, block),
            "Actions that may throw. A `catch`, a `finally` or both must follow.");
    static final ObjectType<BlockDraft> CATCH = declare(
            Keyword.CATCH,
            Feature.ACTIONS_7,
            BlockDraft::handler,
            "Runs if its `try` throws. Its name is the variable, or the number of the register, that gets the value.");
    static final ObjectType<BlockDraft> FINALLY = declare(
            Keyword.FINALLY,
            Feature.ACTIONS_7,
            (block, object) -> new Clause(null, block),
            "Runs after its `try`, whatever happens.");

    /** Only a catch has a place for what is {@code caught}. */
    record Clause(@Nullable Operand caught, CodeBlock block) {}

    private final BiFunction<CodeBlock, Completion, Object> content;

    private BlockDraft(BiFunction<CodeBlock, Completion, Object> content) {
        this.content = content;
    }

    private static ObjectType<BlockDraft> declare(
            Keyword keyword, Feature feature, BiFunction<CodeBlock, Completion, Object> content, String help) {
        boolean named = keyword == Keyword.FUNCTION || keyword == Keyword.CATCH;
        return new ObjectType<>(keyword, () -> new BlockDraft(content), help)
                .naming(named ? ObjectType.Naming.CONTENT : ObjectType.Naming.DEFINES)
                .needs(feature)
                .fields(CodeDraft::declareFields);
    }

    private static Object function(CodeBlock block, Completion object) {
        FunctionHeader header = FunctionSignature.parse(Objects.toString(object.name(), ""));
        object.uses(new Action.DefineFunction(header, new Action.Label("")).requiredFeature(), object.head());
        return new Code(
                object.head(),
                block.size() + 256 + 2L * object.head().length(),
                writer -> writer.function(header, block.steps()));
    }

    private static Object handler(CodeBlock block, Completion object) {
        String name = object.name();
        if (name == null || name.isEmpty()) {
            throw new ScriptError("this catch needs a name")
                    .hint("write catch \"error\" { ... }, or a register's number in the quotes");
        }
        return new Clause(
                name.matches("\\d{1,9}") ? new Operand.Register(Integer.parseInt(name)) : new Operand.Text(name),
                block);
    }

    @Override
    public Object finish(Completion object) {
        return content.apply(block(), object);
    }
}
