package io.swfscript.sswf.internal.eval;

import io.swfscript.actionscript.internal.ActionScript;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Binds an {@code action script} to the values of its templates. {@code all} are the scripts of the whole program. */
record ScriptNode(Expr.Script source, List<Node> templates, List<ActionScript> all) implements Node {
    @Override
    public Object eval(Frame frame) {
        List<Map.Entry<Object, Span>> values = new ArrayList<>();
        for (int i = 0; i < templates.size(); i++) {
            Span span = source.parts().get(i).span();
            try {
                values.add(Map.entry(
                        Items.toHost(templates.get(i).eval(frame), frame.budget(), ScriptNode::toData), span));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
        frame.budget().step(source.span().length() / 8);
        return source.script()
                .bind(values, frame.execution.classes(all), frame.run().core());
    }

    private static Object toData(Object value) {
        if (value instanceof SswfObject object) {
            if (object.keyword() != Keyword.COLOR) {
                throw Values.expected("a number, a string, a color, a list or a host's value", value);
            }
            return object.content(Color.class);
        }
        return value;
    }
}
