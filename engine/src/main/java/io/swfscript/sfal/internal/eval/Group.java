package io.swfscript.sfal.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shapes that move together. */
record Group(List<Figure> members) {
    /** The shapes in a figure, a group or an array. Elements that were never assigned do not count. */
    static Group of(Execution execution, @Nullable Object... holders) {
        List<Figure> members = new ArrayList<>();
        for (Object holder : holders) {
            if (holder == null) {
                throw Execution.noShape();
            }
            collect(execution, holder, members);
        }
        return new Group(members);
    }

    private static void collect(Execution execution, @Nullable Object holder, List<Figure> members) {
        execution.budget.step(1);
        if (holder instanceof Figure figure) {
            members.add(figure);
        } else if (holder instanceof Group group) {
            execution.memory.allocate(8L * group.members.size());
            execution.budget.need(8L * members.size());
            members.addAll(group.members);
        } else if (holder instanceof Object[] elements) {
            for (Object element : elements) {
                collect(execution, element, members);
            }
        }
    }
}
