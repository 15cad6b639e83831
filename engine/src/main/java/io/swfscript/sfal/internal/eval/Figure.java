package io.swfscript.sfal.internal.eval;

import io.swfscript.sfal.internal.syntax.Type;
import io.swfscript.swf.build.Animation;

/** One shape on the stage. */
final class Figure {
    final Type.Kind kind;
    final Animation.Actor actor;

    Figure(Type.Kind kind, Animation.Actor actor) {
        this.kind = kind;
        this.actor = actor;
    }

    @Override
    public String toString() {
        return Type.of(kind).toString();
    }
}
