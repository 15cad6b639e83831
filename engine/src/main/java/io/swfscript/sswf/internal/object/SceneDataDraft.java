package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.tag.DefineSceneData;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import org.jspecify.annotations.Nullable;

/** {@code scene frame data}. Its content is a {@link DefineSceneData} tag. */
final class SceneDataDraft implements Draft {
    static final ObjectType<SceneDataDraft> TYPE = new ObjectType<>(
                    Keyword.SCENE_FRAME_DATA, SceneDataDraft::new, "The movie's table of scenes and frame labels.")
            .needs(Feature.SCENE_DATA)
            .readsFiles()
            .field(
                    Field.labelled("filename/data", "file").orText().required(),
                    SceneDataDraft::file,
                    "The tag's body, which goes in as it is.");

    private @Nullable Bytes data;

    private void file(Arguments values) {
        data = Assets.read(values, 0);
        values.run().budget().retain(data.size());
    }

    @Override
    public Object finish(Completion object) {
        return new DefineSceneData(requireNonNull(data));
    }
}
