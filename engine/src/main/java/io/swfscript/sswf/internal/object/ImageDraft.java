package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.text.Decimals;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.media.Bitmaps;
import io.swfscript.swf.media.Picture;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.tag.Asset;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Matrix;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code image}. Its content is an {@link Image}. */
final class ImageDraft implements Draft {
    static final Matrix NATURAL_SIZE = Matrix.of(20, 0, 0, 20, 0, 0);

    private static final String FILES = "file [, alpha file]";

    static final ObjectType<ImageDraft> TYPE = new ObjectType<>(
                    Keyword.IMAGE,
                    ImageDraft::new,
                    "A bitmap from Targa, JPEG, PNG, GIF or BMP, for a fill or to place. A second file gives the alpha by its brightness. An empty image fills with nothing.")
            .needs(Feature.IMAGE)
            .readsFiles()
            .field(
                    Field.labelled("jpeg", FILES),
                    (draft, values) -> draft.source(values, true, null),
                    "Stores it as JPEG. A baseline JPEG goes in as it is.")
            .field(
                    Field.labelled("lossless", FILES),
                    (draft, values) -> draft.source(values, false, null),
                    "Stores it in the narrowest form that loses nothing.")
            .field(
                    Field.labelled("lossless8", FILES),
                    (draft, values) -> draft.source(values, false, DefineBitsLossless.Format.COLOR_MAPPED),
                    "With a palette, reduced to 256 colors if need be.")
            .field(
                    Field.labelled("lossless16", FILES),
                    (draft, values) -> draft.source(values, false, DefineBitsLossless.Format.RGB_15),
                    "With 5 bits a channel, and no alpha.")
            .field(
                    Field.labelled("lossless32", FILES),
                    (draft, values) -> draft.source(values, false, DefineBitsLossless.Format.RGB_32),
                    "With 8 bits a channel.")
            .field(
                    Field.labelled("filename", FILES).orText(),
                    (draft, values) -> draft.source(values, null, null),
                    "*Ours:* as `jpeg` for a JPEG file, else as `lossless`.")
            .field(
                    Field.labelled("quality", "ratio"),
                    ImageDraft::quality,
                    "Encodes the JPEG anew, from 0 to 1. The default is 0.75, for which 0 also stands.");

    /**
     * The bitmap, and a shape that shows it at its natural size. An empty image has neither, an imported one no shape.
     */
    record Image(@Nullable Symbol bitmap, @Nullable Symbol rectangle) {}

    private record Encoded(Asset asset, int width, int height) {}

    /** Each is Bytes or a BufferedImage. */
    private final List<Object> files = new ArrayList<>();

    private final List<Span> spans = new ArrayList<>();
    private boolean jpeg;
    private DefineBitsLossless.@Nullable Format format;
    private @Nullable Float quality;

    private void source(Arguments values, @Nullable Boolean asJpeg, DefineBitsLossless.@Nullable Format asFormat) {
        if (!files.isEmpty()) {
            throw new ScriptError(values.entrySpan(), "this image already has a file");
        }
        for (int i = 0; i < values.count(); i++) {
            files.add(values.value(i) instanceof BufferedImage bound ? bound : Assets.read(values, i));
            spans.add(values.span(i));
        }
        jpeg = asJpeg != null
                ? asJpeg
                : files.get(0) instanceof Bytes file
                        && file.size() > 0
                        && file.view().get(0) == (byte) 0xFF;
        format = asFormat;
    }

    private void quality(Arguments values) {
        double ratio = values.ratio(0);
        if (ratio < 0 || ratio > 1) {
            throw new ScriptError("the quality " + Decimals.toText(ratio) + " is outside the range of 0 to 1");
        }
        quality = ratio == 0 ? null : (float) ratio;
    }

    @Override
    public Object finish(Completion object) {
        if (quality != null && !jpeg) {
            throw new ScriptError("only a JPEG has a quality");
        }
        if (files.isEmpty()) {
            return new Image(null, null);
        }
        Budget budget = object.run().budget();
        long scratch = budget.mark();
        // A bound image can change in place, so it cannot be a key.
        Encoded encoded = files.stream().allMatch(Bytes.class::isInstance)
                ? Assets.convert(
                        Stream.concat(files.stream(), Stream.of(jpeg, format, quality))
                                .toList(),
                        Encoded.class,
                        budget,
                        this::encode)
                : encode(budget::allocate);
        budget.release(scratch);
        budget.retain(4L * encoded.width() * encoded.height());
        budget.checkClock();
        object.uses(encoded.asset().requiredFeature(), spans.get(0));
        Symbol bitmap = Symbol.of(encoded.asset());
        ShapeBuilder pen = new ShapeBuilder();
        pen.fill0(new FillStyle.Bitmap(pen.imageId(bitmap), NATURAL_SIZE, false, true));
        pen.lineTo(encoded.width(), 0)
                .lineTo(encoded.width(), encoded.height())
                .lineTo(0, encoded.height())
                .close();
        return new Image(bitmap, pen.toSymbol(null));
    }

    private Encoded encode(Allowance allowance) {
        Picture picture = null;
        for (int i = 0; i < files.size(); i++) {
            try {
                Picture next = files.get(i) instanceof Bytes file
                        ? Picture.decode(file, allowance)
                        : Picture.of((BufferedImage) files.get(i), allowance);
                picture = picture == null ? next : picture.withAlpha(next);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, spans.get(i));
            }
        }
        Asset asset = jpeg
                ? Bitmaps.jpeg(requireNonNull(picture), quality)
                : Bitmaps.lossless(requireNonNull(picture), format, allowance);
        return new Encoded(asset, picture.width(), picture.height());
    }
}
