package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.swf.build.TimelineBuilder;

/** The content of an object that is a step of a timeline, such as {@code place object} or {@code show frame}. */
@FunctionalInterface
interface Command {
    void applyTo(TimelineBuilder timeline, SswfRun run);
}
