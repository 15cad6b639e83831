package io.swfscript.benchmarks;

import com.flagstone.transform.Background;
import com.flagstone.transform.Movie;
import com.flagstone.transform.MovieTag;
import com.flagstone.transform.coder.DecoderRegistry;
import com.flagstone.transform.datatype.Color;
import com.flagstone.transform.text.DefineTextField;
import io.swfscript.engine.Attributes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import javax.imageio.ImageIO;

/**
 * A compressed advertisement: 200 KB of shapes, image files and frames, with a name, a price and a color from
 * bindings.
 */
final class StaticTemplate {
    private static final String ARTWORK = """
            image "photo" { "photo.jpg"; };
            image "logo" { "logo.png"; };
            list "leaves" {
                for (s = 0; s < 150; s + 1) {
                    shape {
                        fill style { color { s % 7 / 7.0, s % 11 / 11.0, s % 13 / 13.0 }; };
                        move: 20, 0;
                        points {
                            for (k = 1; k < 80; k + 1) {
                                r = 20 + 9 * sin(k * (s + 2) * 0.173);
                                (r + 3) * cos((4.5 * k - 2) deg), (r + 3) * sin((4.5 * k - 2) deg), r * cos((4.5 * k) deg), r * sin((4.5 * k) deg);
                            };
                            close: 20, 0;
                        };
                    };
                };
            };
            font "sans" { "_sans"; };
            """;

    private static final String FRAMES = """
            for (f = 0; f < 150; f + 1) {
                for (i = 0; i < 30; i + 1) {
                    place object {
                        id: leaves[i + f / 30 * 30]; depth: 10 + i;
                        matrix { translate: 275 + 8 * i * cos(f * 0.05 + i), 200 + 6 * i * sin(f * 0.04 + i); };
                    };
                };
                show frame;
            };
            """;

    private static final String SEQUENCE = """
            sequence {
                compress = true;
                set background color { color { tint }; };
                place object { id: photo; depth: 1; };
                place object { id: logo; depth: 2; matrix { translate: 400, 20; }; };
                place object { depth: 100; id: edit text { rect { 20, 300, 400, 340 }; text setup { sans, 24; sswf.col.white; }; init: "For " + name; }; };
                place object { depth: 101; id: edit text { rect { 20, 350, 400, 390 }; text setup { sans, 24; sswf.col.white; }; init: "" + price + " EUR"; }; };
            """;

    private StaticTemplate() {}

    static List<Comparison> comparisons() {
        return List.of(
                comparison(
                        "static template, frames in a sprite",
                        ARTWORK + "sprite \"dance\" {" + FRAMES + "};" + SEQUENCE
                                + "place object { id: dance; depth: 3; }; };"),
                comparison("static template, frames in the sequence", ARTWORK + SEQUENCE + FRAMES + "};"));
    }

    private static Comparison comparison(String name, String script) {
        Side ours = new Side(Engines.OURS, () -> {
            Path folder = writeImages();
            return Engines.ours("sswf", script, (bindings, round) -> {
                        bindings.put(Attributes.RESULT, "bytes");
                        bindings.put(Attributes.ROOT, folder);
                        bindings.put("name", nameIn(round));
                        bindings.put("price", round);
                        bindings.put("tint", new java.awt.Color(tintIn(round)));
                    })
                    .preparation()
                    .prepare();
        });
        return new Comparison(
                name,
                ours,
                List.of(new Side(
                        "Transform SWF",
                        () -> byHand((byte[]) ours.preparation().prepare().get().run(0)))),
                Agreements::sameMovie);
    }

    private static String nameIn(int round) {
        return "customer " + round;
    }

    private static int tintIn(int round) {
        return (round * 2_654_435) & 0xFF_FFFF;
    }

    /**
     * The peer keeps every tag of {@code model} but three, with the shapes' records as bytes that it need not
     * encode.
     */
    private static Supplier<Job> byHand(byte[] model) throws Exception {
        DecoderRegistry registry = DecoderRegistry.getDefault();
        registry.setShapeDecoder(null);
        Movie kept = new Movie();
        kept.setRegistry(registry);
        kept.decodeFromStream(new ByteArrayInputStream(model));
        return () -> round -> {
            Movie movie = new Movie();
            int fields = 0;
            for (MovieTag tag : kept.getObjects()) {
                if (tag instanceof DefineTextField field) {
                    movie.add(field.copy().setInitialText(fields++ == 0 ? "For " + nameIn(round) : round + " EUR"));
                } else if (tag instanceof Background) {
                    int tint = tintIn(round);
                    movie.add(new Background(new Color(tint >> 16, tint >> 8 & 0xFF, tint & 0xFF)));
                } else {
                    movie.add(tag);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 18);
            movie.encodeToStream(bytes);
            return bytes.toByteArray();
        };
    }

    private static Path writeImages() throws IOException {
        Path folder = Scratch.folder();
        Random grain = new Random(1);
        for (String name : List.of("photo.jpg", "logo.png")) {
            boolean photo = name.endsWith("jpg");
            BufferedImage image = new BufferedImage(photo ? 550 : 120, photo ? 400 : 80, BufferedImage.TYPE_INT_RGB);
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < image.getWidth(); x++) {
                    image.setRGB(
                            x, y, ((x / 3) << 16 | (y / 2) << 8 | 128) + 0x01_0101 * grain.nextInt(photo ? 32 : 4));
                }
            }
            Path file = Scratch.file(folder, name);
            ImageIO.write(image, photo ? "jpg" : "png", file.toFile());
        }
        return folder;
    }
}
