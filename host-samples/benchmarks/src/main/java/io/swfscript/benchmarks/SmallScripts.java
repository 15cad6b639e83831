package io.swfscript.benchmarks;

import io.swfscript.swf.Movie;
import io.swfscript.swf.build.Animation;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.type.Color;
import java.util.List;

/** The price of an order, with a discount for many. What counts here is the cost of a run, not that of the script. */
public final class SmallScripts {
    private static final String JAVASCRIPT = "price * count - (count > 10 ? 2 * count : 0)";
    private static final String LUA = "p * n - (n > 10 and 2 * n or 0)";
    private static final String LUA_LOCALS = "local p, n = price, count; ";

    private static final Engines.Data ORDER = (bindings, round) -> {
        bindings.put("price", 10 + round % 90);
        bindings.put("count", 1 + round % 19);
    };

    /** What the peers call to make a movie of a bar. */
    public static final class Chart {
        private Chart() {}

        public Movie bar(int width) {
            Animation animation = new Animation().background(Color.ofRgb(0xFFFFFF));
            animation.add(
                    new ShapeBuilder()
                            .fill(Color.ofRgb(0xFF0000))
                            .rectangle(0, -10, width, 10)
                            .build(),
                    0,
                    400);
            return new MovieBuilder().frameRate(12).build(animation.build());
        }
    }

    private SmallScripts() {}

    static List<Comparison> comparisons() {
        return List.of(
                ofValue("SSWF", "sswf", JAVASCRIPT),
                ofValue(
                        "ASL",
                        "asl",
                        "int $result; $result = $price * $count; if ($count > 10) $result = $result - 2 * $count;"),
                ofValue(
                        "APScript",
                        "apscript",
                        "if (count > 10) return price * count - 2 * count; return price * count;"),
                ofMovie("c.def", "cdef", """
                        Document d[&(550, 400), #White] {
                            Glyph bar[] { color[#None]; fillcolor[#Red]; rect[&(0, 0), &(price * count - (count > 10) * 2 * count, 10)]; }
                            Render[bar, 1];
                        }"""),
                ofMovie(
                        "SFAL",
                        "sfal",
                        "total = price * count; if (count > 10) total = total - 2 * count; rect(RED, 10, total);"));
    }

    private static Comparison ofValue(String title, String language, String script) {
        return new Comparison(
                "small script in " + title,
                Engines.ours(language, script, ORDER),
                Engines.peers(JAVASCRIPT, LUA_LOCALS + "return " + LUA, ORDER),
                Agreements::sameNumber);
    }

    /** These languages have no other result than a movie, so the peers make one too, with one call into Java. */
    private static Comparison ofMovie(String title, String language, String script) {
        Chart chart = new Chart();
        Engines.Data withChart = (bindings, round) -> {
            ORDER.bind(bindings, round);
            bindings.put("chart", chart);
        };
        return new Comparison(
                "small script in " + title,
                Engines.ours(language, script, ORDER),
                Engines.peers(
                        "chart.bar(" + JAVASCRIPT + ")",
                        LUA_LOCALS + "local movie = chart:bar(" + LUA + "); return movie",
                        withChart),
                (ours, theirs) -> {
                    Agreements.require(
                            looks((Movie) ours).equals(looks((Movie) theirs)),
                            looks((Movie) ours) + " is not " + looks((Movie) theirs));
                    return "";
                });
    }

    /** The languages have their origins in different places. */
    private static List<Object> looks(Movie movie) {
        Shape bar = movie.tags().stream()
                .filter(DefineShape.class::isInstance)
                .map(tag -> ((DefineShape) tag).shape())
                .findFirst()
                .orElseThrow();
        return List.of(movie.stage(), movie.frameCount(), bar.bounds(), bar.fillStyles(), bar.lineStyles());
    }
}
