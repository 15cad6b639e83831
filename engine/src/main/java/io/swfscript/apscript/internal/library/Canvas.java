package io.swfscript.apscript.internal.library;

import static io.swfscript.apscript.internal.value.Values.toFloat;
import static java.util.Objects.requireNonNullElse;

import io.swfscript.apscript.internal.value.ApArray;
import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.swf.Movie;
import io.swfscript.swf.build.Animation;
import io.swfscript.swf.build.Controls;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code movie} object. Positions are pixels from the top left corner. */
public final class Canvas {
    /** The methods of {@code movie}. */
    public static final Map<String, Builtin<Canvas>> METHODS = new Builtin.Table<Canvas>()
            .action(
                    "size",
                    "width, height",
                    "Sets the stage, 550 by 400 at first.",
                    (canvas, x) -> canvas.movie.stage(Rect.ofPixels(0, 0, size(x[0]), size(x[1]))))
            .action(
                    "rate",
                    "fps",
                    "Sets the frames a second, 12 at first.",
                    (canvas, x) ->
                            canvas.movie.frameRate(Limit.FRAME_RATE.decode(Limit.FRAME_RATE.encode(toFloat(x[0])))))
            .action(
                    "background",
                    "color",
                    "Sets the color of the stage.",
                    (canvas, x) -> canvas.animation.background(HostObjects.toColor(x[0])))
            .action(
                    "fill",
                    "color",
                    "Sets the fill of the shapes and texts that follow, black at first; `NULL` for none.",
                    (canvas, x) -> canvas.fill = colorOrNone(x[0]))
            .action("stroke", "color [, width]", "Sets their outline, none at first.", Canvas::setStroke)
            .add(
                    "circle",
                    "x, y, radius",
                    "Adds a circle round that point.",
                    (canvas, x) -> canvas.add(canvas.pen().circle(0, 0, size(x[2])), x))
            .add(
                    "ellipse",
                    "x, y, width, height",
                    "Adds an ellipse round that point.",
                    (canvas, x) -> canvas.add(canvas.pen().ellipse(0, 0, size(x[2]) / 2, size(x[3]) / 2, 0), x))
            .add(
                    "rect",
                    "x, y, width, height",
                    "Adds a rectangle from that corner.",
                    (canvas, x) -> canvas.add(canvas.pen().rectangle(0, 0, toFloat(x[2]), toFloat(x[3])), x))
            .add("line", "x, y, toX, toY", "Adds a line, in the fill's color if there is no outline.", Canvas::line)
            .add(
                    "polygon",
                    "x, y, corners",
                    "Adds a polygon whose corners are an array of x and y in turn, measured from that point.",
                    Canvas::polygon)
            .add("text", "x, y, size, text", "Adds text with its bottom left corner at that point.", Canvas::text)
            .action(
                    "frame",
                    "[count]",
                    "Shows the shapes as they are, for 1 frame or more.",
                    (canvas, x) -> canvas.animation.showFrames(x.length == 0 ? 1 : frames(x[0])))
            .action(
                    "tween",
                    "count",
                    "Spreads all changes to shapes since the last frame over so many frames.",
                    (canvas, x) -> canvas.animation.tween(frames(x[0])))
            .build();

    /** The methods of what {@code movie} adds. */
    public static final Map<String, Builtin<Animation.Actor>> SHAPE_METHODS = new Builtin.Table<Animation.Actor>()
            .action("move", "x, y", "Puts it at that point.", (actor, x) -> actor.moveTo(toFloat(x[0]), toFloat(x[1])))
            .action(
                    "rotate",
                    "degrees",
                    "Sets its angle, clockwise about its point.",
                    (actor, x) -> actor.turnTo(toFloat(x[0])))
            .action(
                    "scale",
                    "factor [, vertical]",
                    "Sets its size.",
                    (actor, x) -> actor.scaleTo(toFloat(x[0]), toFloat(x[x.length - 1])))
            .action("alpha", "opacity", "From 0 for invisible to 1.", (actor, x) -> actor.fadeTo(toFloat(x[0])))
            .action("remove", "", "Takes it off the stage.", (actor, none) -> actor.remove())
            .build();

    private final Heap heap;
    private final Animation animation;
    private final MovieBuilder movie = new MovieBuilder().frameRate(12);
    private @Nullable Color fill = Color.ofRgb(0);
    private @Nullable LineStyle stroke;

    Canvas(Heap heap) {
        this.heap = heap;
        animation = new Animation(bytes -> {
            heap.budget().retain(bytes);
            heap.budget().scan(bytes);
        });
    }

    Movie toMovie(Compression compression) {
        return movie.compression(compression).build(animation.build());
    }

    private ShapeBuilder pen() {
        return new ShapeBuilder().fill(fill).stroke(stroke);
    }

    private Animation.Actor add(ShapeBuilder drawing, @Nullable Object[] point) {
        return animation.add(drawing.build(), toFloat(point[0]), toFloat(point[1]));
    }

    private void setStroke(@Nullable Object[] values) {
        Color color = colorOrNone(values[0]);
        stroke = color == null ? null : LineStyle.ofPixels(values.length > 1 ? size(values[1]) : 1, color);
    }

    private Animation.Actor line(@Nullable Object[] ends) {
        ShapeBuilder pen = stroke != null ? new ShapeBuilder().stroke(stroke) : new ShapeBuilder().stroke(1, fill);
        return add(pen.lineTo(toFloat(ends[2]) - toFloat(ends[0]), toFloat(ends[3]) - toFloat(ends[1])), ends);
    }

    private Animation.Actor polygon(@Nullable Object[] values) {
        if (!(heap.adopt(values[2]) instanceof ApArray corners)) {
            throw Values.mismatch("an array of corners", values[2]);
        }
        double[] points = corners.values().stream().mapToDouble(Values::toFloat).toArray();
        // A long edge is stored as many.
        heap.budget().need((long) Arrays.stream(points)
                .map(point -> 64 + Math.min(Math.abs(point), 1e8) / 20)
                .sum());
        return add(pen().polygon(points), values);
    }

    private Animation.Actor text(@Nullable Object[] values) {
        String text = heap.text(values[3]);
        heap.budget().retain(2 * Budget.bytesOfText(text.length()));
        return animation.add(
                Controls.label(text, size(values[2]), requireNonNullElse(fill, new Color(0, 0, 0, 0))),
                toFloat(values[0]),
                toFloat(values[1]));
    }

    private static @Nullable Color colorOrNone(@Nullable Object value) {
        return value == null ? null : HostObjects.toColor(value);
    }

    private static double size(@Nullable Object value) {
        if (!(toFloat(value) >= 0)) {
            throw Values.mismatch("a size from 0 up", value);
        }
        return toFloat(value);
    }

    private static int frames(@Nullable Object value) {
        return Limit.FRAME_COUNT.check(Values.toInteger(value));
    }
}
