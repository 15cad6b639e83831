package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.media.Sounds;
import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code sound}. Its content is a {@link Symbol}. */
final class SoundDraft implements Draft {
    private static final Choices<Integer> FORMATS = new Choices<Integer>("sound format")
            .add("raw", DefineSound.RAW, DefineSound.RAW)
            .add("uncompressed", DefineSound.UNCOMPRESSED, DefineSound.UNCOMPRESSED)
            .add("mp3", DefineSound.MP3, DefineSound.MP3);

    static final ObjectType<SoundDraft> TYPE = new ObjectType<>(
                    Keyword.SOUND,
                    SoundDraft::new,
                    "A sound from a WAV or MP3 file. A WAV file is resampled to the next of SWF's rates up; an MP3 must have 11,025, 22,050 or 44,100 Hz.")
            .needs(Feature.SOUND_FORMAT)
            .readsFiles()
            .field(
                    Field.labelled("filename", "file").orText().required(),
                    (draft, values) -> {
                        draft.file = Assets.read(values, 0);
                        draft.span = values.span();
                    },
                    "PCM of 8 to 32 bits, floats, or MP3.")
            .field(
                    Field.labelled("format", "name"),
                    (draft, values) -> draft.format = values.choice(0, FORMATS),
                    "One of " + FORMATS + "; by default what suits the file. `\"raw\"` works from SWF 1.")
            .field(
                    Field.labelled("mono", "flag"),
                    (draft, values) -> draft.mono = values.flag(0),
                    "Mixes the channels of a WAV file.")
            .field(
                    Field.labelled("set_8_bits", "flag"),
                    (draft, values) -> draft.eightBits = values.flag(0),
                    "Stores a WAV file in 8 bits.");

    private @Nullable Bytes file;
    private @Nullable Span span;
    private @Nullable Integer format;
    private boolean mono;
    private boolean eightBits;

    @Override
    public Object finish(Completion object) {
        Bytes content = requireNonNull(file);
        Sounds.Options options = new Sounds.Options(format, mono, eightBits);
        Budget budget = object.run().budget();
        long scratch = budget.mark();
        try {
            DefineSound sound = Assets.convert(
                    List.of(content, options),
                    DefineSound.class,
                    budget,
                    allowance -> Sounds.of(content, options, allowance));
            budget.release(scratch);
            budget.retain(3L * sound.data().size());
            return Symbol.of(sound);
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, requireNonNull(span));
        }
    }
}
