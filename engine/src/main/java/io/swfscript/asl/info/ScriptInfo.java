package io.swfscript.asl.info;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The kind of a script and what its directives say.
 *
 * @param title a plug-in's name for users; else empty
 * @param extension that of the files which an exporter writes, with its dot; else empty
 */
public record ScriptInfo(
        Kind kind,
        String title,
        String extension,
        List<Parameter> parameters,
        @Nullable Button button,
        @Nullable FileRequest file) {
    /** The five kinds of script. */
    public enum Kind {
        GENERAL("a general script"),
        COMMAND("a command script"),
        MESH("a mesh plug-in"),
        EXPORT("an export plug-in"),
        CONTROLLER("a controller script");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        /** The kind in words, with its article. */
        public String description() {
            return description;
        }
    }

    /** The tools of an editor that multiply a parameter. */
    public enum Scaling {
        SCALE,
        SCALE_X,
        SCALE_Y,
        SCALE_Z
    }

    /** A value that a mesh plug-in reads from the binding {@code name}. Its numbers are all Integers or all Floats. */
    public record Parameter(String name, Number initial, Number minimum, Number maximum, Set<Scaling> scalings) {
        public Parameter {
            scalings = Set.copyOf(scalings);
        }

        public boolean isInteger() {
            return initial instanceof Integer;
        }
    }

    /** An image of two colors. Each row starts a new word of 32 bits, and ends at the lowest bit of its last. */
    public record Button(int width, int height, List<Integer> words) {
        public Button {
            words = List.copyOf(words);
        }

        /** Whether the pixel has the foreground color, counted from the top left corner. */
        public boolean isSet(int x, int y) {
            int wordsInRow = (width + Integer.SIZE - 1) / Integer.SIZE;
            int fromRight = width - 1 - Objects.checkIndex(x, width);
            return (words.get((Objects.checkIndex(y, height) + 1) * wordsInRow - 1 - fromRight / Integer.SIZE)
                                    >>> fromRight
                            & 1)
                    != 0;
        }
    }

    /** A file that the host chooses. The three texts are for its dialog, and may be empty. */
    public record FileRequest(
            String variable, boolean input, boolean binary, String extension, String description, String title) {}

    public ScriptInfo {
        parameters = List.copyOf(parameters);
    }
}
