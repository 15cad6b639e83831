package io.swfscript.benchmarks;

import com.flagstone.transform.Movie;
import com.flagstone.transform.MovieHeader;
import com.flagstone.transform.Place2;
import com.flagstone.transform.ShowFrame;
import com.flagstone.transform.datatype.Bounds;
import com.flagstone.transform.datatype.Color;
import com.flagstone.transform.fillstyle.SolidFill;
import com.flagstone.transform.shape.DefineShape;
import com.flagstone.transform.shape.Line;
import com.flagstone.transform.shape.Shape;
import com.flagstone.transform.shape.ShapeStyle;
import io.swfscript.engine.Attributes;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Supplier;

/** 300 frames of 50 placements, each at a position that follows from a binding. */
final class DynamicTemplate {
    private static final String SCRIPT = """
            shape "dot" { fill style { sswf.col.red }; edges { 5, 0; 0, 5; -5, 0; 0, -5; }; };
            sequence {
                protect = false;
                for (f = 0; f < 300; f + 1) {
                    for (i = 1; i <= 50; i + 1) {
                        place object { id: dot; depth: i; matrix { translate: (seed + f * i) % 550, (seed + f + 7 * i) % 400; }; };
                    };
                    show frame;
                };
            };""";

    private DynamicTemplate() {}

    static List<Comparison> comparisons() {
        Side ours = Engines.ours("sswf", SCRIPT, (bindings, round) -> {
            bindings.put(Attributes.RESULT, "bytes");
            bindings.put("seed", round);
        });
        return List.of(
                new Comparison(
                        "dynamic template",
                        ours,
                        List.of(new Side("Transform SWF", DynamicTemplate::byHand)),
                        Agreements::sameMovie),
                new Comparison(
                        "two threads",
                        new Side(Engines.OURS, 2, ours.preparation()),
                        List.of(new Side("one thread", ours.preparation())),
                        Agreements::sameMovie));
    }

    private static Supplier<Job> byHand() {
        Shape outline = new Shape()
                .add(new ShapeStyle().setMove(0, 0).setFillStyle(1))
                .add(new Line(100, 0))
                .add(new Line(0, 100))
                .add(new Line(-100, 0))
                .add(new Line(0, -100));
        DefineShape dot = new DefineShape(
                1, new Bounds(0, 0, 100, 100), List.of(new SolidFill(new Color(255, 0, 0))), List.of(), outline);
        return () -> seed -> {
            MovieHeader header = new MovieHeader();
            header.setVersion(3);
            header.setCompressed(false);
            header.setFrameSize(new Bounds(0, 0, 11_000, 8000));
            header.setFrameRate(30);
            Movie movie = new Movie().add(header).add(dot);
            for (int f = 0; f < 300; f++) {
                for (int i = 1; i <= 50; i++) {
                    int x = (seed + f * i) % 550 * 20;
                    int y = (seed + f + 7 * i) % 400 * 20;
                    movie.add(f == 0 ? Place2.show(1, i, x, y) : Place2.move(i, x, y));
                }
                movie.add(ShowFrame.getInstance());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 18);
            movie.encodeToStream(bytes);
            return bytes.toByteArray();
        };
    }
}
