package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.Sink;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;

/** A {@code label} and the statement after it, whose first object gets the label's name. */
record Labelled(Site site, Node label, Statement statement, Scope scope) implements Statement {
    private static final int BYTES_PER_NAME = 256;

    @Override
    public void run(Frame frame, Sink sink) {
        SswfObject own = (SswfObject) label.eval(frame);
        sink.accept(site, new Object[] {own});
        statement.run(frame, new Naming(own.content(String.class), frame, sink));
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
        public void accept(Site next, Object[] values) {
            if (!done) {
                done = true;
                if (!(values[0] instanceof SswfObject object) || object.keyword() == Keyword.SEQUENCE) {
                    throw new ScriptError(site.span(), "a label cannot name " + Values.describe(values[0]));
                }
                values[0] = register(object.named(name));
            }
            sink.accept(next, values);
        }

        private SswfObject register(SswfObject named) {
            String key = Words.nameKey(name);
            Slot fixed = scope.object().own(key);
            if (frame.labelled().containsKey(key) || fixed != null) {
                throw new ScriptError(site.span(), "the name '" + name + "' is already in use here");
            }
            frame.budget().retain(BYTES_PER_NAME);
            frame.addLabelled(key, named);
            return named;
        }
    }
}
