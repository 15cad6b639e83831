package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A {@code try} with the {@code catch} and {@code finally} that follow it. */
final class TryStatement {
    private final Span head;
    private final Map<Keyword, BlockDraft.Clause> clauses = new EnumMap<>(Keyword.class);

    TryStatement(Span head) {
        this.head = head;
    }

    boolean accepts(SswfObject clause) {
        return !clauses.containsKey(Keyword.FINALLY) && !clauses.containsKey(clause.keyword());
    }

    /** Returns the clause's size. */
    long add(SswfObject object) {
        BlockDraft.Clause clause = object.content(BlockDraft.Clause.class);
        clauses.put(object.keyword(), clause);
        return clause.block().size() + 256;
    }

    Code toCode() {
        if (clauses.size() == 1) {
            throw new ScriptError(head, "a try needs a catch or a finally after it");
        }
        return Code.small(head, this::write);
    }

    private void write(CodeWriter writer) {
        BlockDraft.Clause handler = clauses.get(Keyword.CATCH);
        BlockDraft.Clause last = clauses.get(Keyword.FINALLY);
        Action.Try attempt = new Action.Try(
                handler == null ? null : handler.caught(),
                last != null,
                new Action.Label("catch"),
                new Action.Label("finally"),
                new Action.Label("end of try"));
        if (attempt.caught() instanceof Operand.Register register) {
            writer.checkRegister(register.number());
        }
        writer.add(attempt);
        writer.write(requireNonNull(clauses.get(Keyword.TRY)).block().steps());
        if (handler != null) {
            writer.add(new Action.Branch(Opcode.JUMP, attempt.finallyStart()));
        }
        writer.add(attempt.catchStart());
        writer.write(handler == null ? List.of() : handler.block().steps());
        writer.add(attempt.finallyStart());
        writer.write(last == null ? List.of() : last.block().steps());
        writer.add(attempt.end());
    }
}
