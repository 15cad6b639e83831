package io.swfscript.swf.build;

import io.swfscript.swf.action.ActionBlock;
import java.util.OptionalInt;

/** Actions that are assembled when a movie is linked, since they may depend on its frames and its version. */
@FunctionalInterface
public interface ActionSource {
    /** What is known of the place where the actions end up. */
    interface Context {
        /**
         * The frame, counting from 0, that a label or a mark names. Always empty for a handler, which may run on any
         * timeline.
         */
        OptionalInt frameOf(String name);

        int minimumVersion();

        int maximumVersion();

        /** Raises the movie's version to one that the actions were compiled for, at most the maximum. */
        void requireVersion(int version);

        /**
         * Has {@code actions} run once in the movie, as init actions before the ones being assembled.
         *
         * @throws io.swfscript.swf.type.SwfException if other actions have that name
         */
        void runOnce(String name, ActionBlock actions);
    }

    ActionBlock assemble(Context context);

    static ActionSource of(ActionBlock actions) {
        return context -> actions;
    }
}
