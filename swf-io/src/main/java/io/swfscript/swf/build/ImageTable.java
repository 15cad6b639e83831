package io.swfscript.swf.build;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.tag.DefineMorphShape;
import io.swfscript.swf.tag.DefineShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The images that a drawing's fills use. Until a movie gives them ids, they are numbered from 0. */
final class ImageTable {
    private final Map<Symbol, Integer> numbers = new LinkedHashMap<>();

    int numberOf(Symbol image) {
        return numbers.computeIfAbsent(image.require(Symbol.Kind.IMAGE), unused -> numbers.size());
    }

    /** The symbol of one shape, or of the two of a morph. */
    Symbol toSymbol(List<Shape> phases) {
        if (numbers.isEmpty() && phases.size() == 1) {
            return Symbol.of(phases.get(0));
        }
        List<Symbol> images = List.copyOf(numbers.keySet());
        // A template's movies give the same ids every time, and so can share the shape and its encoded bytes.
        AtomicReference<Map.@Nullable Entry<List<Integer>, List<Shape>>> latest = new AtomicReference<>();
        return new Symbol(Symbol.Kind.SHAPE, images, phases.size() == 1 ? phases.get(0) : null, (id, linker) -> {
            List<Integer> ids = images.stream().map(linker::idOf).toList();
            Map.Entry<List<Integer>, List<Shape>> linked = latest.get();
            if (linked == null || !linked.getKey().equals(ids)) {
                linked = Map.entry(
                        ids, phases.stream().map(shape -> withIds(shape, ids)).toList());
                latest.set(linked);
            }
            List<Shape> shapes = linked.getValue();
            return List.of(
                    shapes.size() == 1
                            ? new DefineShape(id, shapes.get(0))
                            : new DefineMorphShape(id, shapes.get(0), shapes.get(1)));
        });
    }

    private static Shape withIds(Shape shape, List<Integer> ids) {
        ShapeRecord.NewStyles first = withIds(new ShapeRecord.NewStyles(shape.fillStyles(), shape.lineStyles()), ids);
        return new Shape(
                shape.bounds(),
                shape.edgeBounds(),
                first.fillStyles(),
                first.lineStyles(),
                shape.records().stream()
                        .map(record -> record instanceof ShapeRecord.NewStyles layer ? withIds(layer, ids) : record)
                        .toList());
    }

    private static ShapeRecord.NewStyles withIds(ShapeRecord.NewStyles layer, List<Integer> ids) {
        return new ShapeRecord.NewStyles(
                layer.fillStyles().stream().map(fill -> withId(fill, ids)).toList(),
                layer.lineStyles().stream()
                        .map(line -> new LineStyle(line.width(), withId(line.paint(), ids), line.options()))
                        .toList());
    }

    private static FillStyle withId(FillStyle fill, List<Integer> ids) {
        return fill instanceof FillStyle.Bitmap bitmap && bitmap.bitmapId() != FillStyle.Bitmap.NONE
                ? new FillStyle.Bitmap(
                        ids.get(bitmap.bitmapId()), bitmap.matrix(), bitmap.repeating(), bitmap.smoothed())
                : fill;
    }
}
