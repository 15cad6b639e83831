package io.swfscript.testing;

import io.swfscript.swf.Movie;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.script.ScriptException;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The files that test scripts name. The JDK writes them, and the fonts come out of jars. */
public final class Fixtures {
    public static final Path FOLDER = write(Path.of("target/fixtures").toAbsolutePath());

    private Fixtures() {}

    /** Red and green above, blue and white below. */
    public static BufferedImage quarters(int width, int height) {
        int[] colors = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF};
        return image(width, height, BufferedImage.TYPE_INT_RGB, (x, y) -> colors[2 * (2 * y / height) + 2 * x / width]);
    }

    private static BufferedImage image(int width, int height, int type, IntBinaryOperator pixel) {
        BufferedImage image = new BufferedImage(width, height, type);
        IntStream.range(0, width * height)
                .forEach(i -> image.setRGB(i % width, i / width, pixel.applyAsInt(i % width, i / width)));
        return image;
    }

    private static Path write(Path folder) {
        try {
            Files.createDirectories(folder);
            for (String format : List.of("png", "gif", "bmp", "jpg")) {
                ImageIO.write(
                        quarters(33, 32),
                        format,
                        folder.resolve("quarters." + format).toFile());
            }
            ImageIO.write(
                    image(33, 32, BufferedImage.TYPE_INT_ARGB, (x, y) -> 0x80FF0000),
                    "png",
                    folder.resolve("glass.png").toFile());
            ImageIO.write(
                    image(33, 32, BufferedImage.TYPE_INT_RGB, (x, y) -> x < 16 ? 0x808080 : 0),
                    "png",
                    folder.resolve("mask.png").toFile());
            Files.write(
                    folder.resolve("two.tga"),
                    HexFormat.of().parseHex("000002000000000000000000020001001820" + "0000ff" + "ff0000"));
            AudioInputStream silence = new AudioInputStream(
                    new ByteArrayInputStream(new byte[400]), new AudioFormat(22050, 16, 2, true, false), 100);
            AudioSystem.write(
                    silence,
                    AudioFileFormat.Type.WAVE,
                    folder.resolve("hush.wav").toFile());
            Files.write(
                    folder.resolve("about.xml"),
                    "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>".getBytes(StandardCharsets.ISO_8859_1));
            Files.writeString(folder.resolve("entity.xml"), "<!DOCTYPE a [<!ENTITY e SYSTEM 'about.xml'>]><a>&e;</a>");
            Files.writeString(
                    folder.resolve("tokens.txt"),
                    "name_1 12 0x1F 017 2.5e1 .5 \"a\\tb\" L\"w\" /* skipped */ $x // too\r\n# rest of it\r\n1//2 99999999999 09 @ \"open\n");
            Files.writeString(
                    folder.resolve("symbols.txt"),
                    "( ) { } [ ] ; , : # . < > <= >= = != == & ^ | && || ! + - * / % ~ ++ -- << >> \\ $");
            Files.writeString(folder.resolve("values.txt"), "fruit=pear");
            Files.write(folder.resolve("scenes.bin"), new byte[] {1, 0, 'S', 0, 0});
            copy("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf", folder.resolve("sans.ttf"));
            copy("/META-INF/resources/webjars/font-awesome/4.7.0/fonts/FontAwesome.otf", folder.resolve("icons.otf"));
            Files.write(folder.resolve("library.swf"), ((Movie) Scripts.eval("""
                    glyph "brick" { points { 50, 0; 50, -50; 0, -50; close: 0, 0; }; };
                    font "blocks" { char: "a", brick, 60; char: "b", brick, 100; };
                    sprite "tile" { place object { depth: 1; id: shape { fill style { sswf.col.red }; points { 20, 0; 20, 20; 0, 20; close: 0, 0; }; }; }; };
                    sequence { version = 6; export { id: tile, "tile"; id: blocks, "blocks"; }; };""", Map.of())).toBytes());
            return folder;
        } catch (IOException | ScriptException e) {
            throw new AssertionError(e);
        }
    }

    private static void copy(String resource, Path file) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
