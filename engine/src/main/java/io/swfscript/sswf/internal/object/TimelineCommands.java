package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.ObjectType;

/** The steps of a timeline that have no fields. */
final class TimelineCommands {
    static final ObjectType<Draft> END = declare(
            Keyword.END,
            (timeline, run) -> {},
            "Ends a sequence or sprite. Steps after it are left out, with a warning.");
    static final ObjectType<Draft> REMOVE_ALL =
            declare(Keyword.REMOVE_ALL, (timeline, run) -> timeline.removeAll(), "*Ours:* clears the display list.");

    private TimelineCommands() {}

    private static ObjectType<Draft> declare(Keyword keyword, Command command, String help) {
        Draft draft = object -> command;
        return new ObjectType<>(keyword, () -> draft, help).naming(ObjectType.Naming.MARKS);
    }
}
