package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.Sink;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;

/** A {@code label} and the statement after it, whose first object gets the label's name. */
record Labelled(Node label, Span span, Statement statement, Scope scope) implements Statement {
    private static final int BYTES_PER_NAME = 256;

    @Override
    public void run(Frame frame, Sink sink) {
        Naming naming = new Naming(((SswfObject) label.eval(frame)).content(String.class), frame, sink);
        statement.run(frame, naming);
        if (!naming.done) {
            throw new ScriptError(span, "no object follows this label");
        }
    }

    private final class Naming implements Sink {
        private final String name;
        private final Frame frame;
        private final Sink sink;
        private boolean done;

        Naming(String name, Frame frame, Sink sink) {
            this.name = name;
            this.frame = frame;
            this.sink = sink;
        }

        @Override
        public void accept(Site site, Object[] values) {
            if (!done) {
                done = true;
                if (!(values[0] instanceof SswfObject object) || object.keyword() == Keyword.SEQUENCE) {
                    throw new ScriptError(span, "a label cannot name " + Values.describe(values[0]));
                }
                values[0] = register(object.named(name));
            }
            sink.accept(site, values);
        }

        private SswfObject register(SswfObject named) {
            String key = Words.nameKey(name);
            Slot fixed = scope.object().own(key);
            if (frame.labelled().containsKey(key) || fixed != null) {
                throw new ScriptError(span, "the name '" + name + "' is already in use here");
            }
            frame.budget().retain(BYTES_PER_NAME);
            frame.addLabelled(key, named);
            return named;
        }
    }
}
