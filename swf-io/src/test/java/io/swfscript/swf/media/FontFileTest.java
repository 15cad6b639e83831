package io.swfscript.swf.media;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.build.Font;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TextBuilder;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.SwfException;
import java.awt.geom.FlatteningPathIterator;
import java.awt.geom.GeneralPath;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;

class FontFileTest {
    private static byte[] resource(String name) throws IOException {
        try (InputStream in = FontFileTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static byte[] sans() throws IOException {
        return resource("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    }

    private static List<Tag> tagsOf(String text, int version) throws IOException {
        Font font = new Font(FontFile.of(Bytes.copyOf(sans())), Font.Description.named("Sans"));
        Symbol symbol =
                new TextBuilder().font(font).height(102.4).append(text, null).toSymbol(Matrix.IDENTITY, null, null);
        return new MovieBuilder()
                .versions(version, 255)
                .build(new TimelineBuilder().define(symbol).build())
                .tags();
    }

    /** The font has Arial's measures: on an em of 2,048, A and V are 1,366 wide and kern by -152. */
    @Test
    void textHasTheFontsAdvancesAndKerningAndTheFontOnlyItsGlyphs() throws IOException {
        List<Tag> tags = tagsOf("VAV", 1);
        assertThat(
                ((DefineFont) tags.get(0))
                        .glyphs().stream().map(DefineFont.Glyph::code).toList(),
                contains((int) 'A', (int) 'V'));
        assertThat(
                ((DefineText) tags.get(1)).runs().get(0).glyphs(),
                contains(new DefineText.Glyph(1, 1214), new DefineText.Glyph(0, 1214), new DefineText.Glyph(1, 1366)));
    }

    @Test
    void fromVersion8TheFontHasHighResolutionWideCodesAndSortedGlyphs() throws IOException {
        DefineFont font = (DefineFont) tagsOf("zЖa", 8).get(1);
        assertThat(List.of(font.highResolution(), font.flags()), contains(true, DefineFont.WIDE_CODES));
        assertThat(
                font.glyphs().stream().map(DefineFont.Glyph::code).toList(), contains((int) 'a', (int) 'z', (int) 'Ж'));
    }

    @Test
    void aLongTextIsSplitIntoRuns() throws IOException {
        List<DefineText.Run> runs = ((DefineText) tagsOf("i".repeat(600), 1).get(1)).runs();
        assertThat(runs.stream().mapToInt(run -> run.glyphs().size()).sum(), is(600));
        assertThat(runs.stream().map(run -> run.glyphs().size()).toList(), everyItem(lessThan(128)));
    }

    /** This font has the same kerning in both tables, and FontBox reads the older one. */
    @Test
    void pairPositionsAgreeWithTheKernTable() throws IOException {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(sans()))) {
            PairPositions pairs =
                    new PairPositions(font.getTableBytes(font.getTableMap().get("GPOS")));
            int kerned = 0;
            for (int first = 3; first < 98; first++) {
                for (int second = 3; second < 98; second++) {
                    int expected =
                            font.getKerning().getHorizontalKerningSubtable().getKerning(first, second);
                    assertThat(first + " " + second, pairs.kerning(first, second), is(expected));
                    kerned += expected == 0 ? 0 : 1;
                }
            }
            assertThat(kerned, greaterThan(50));
        }
    }

    @Test
    void pairsOfClassesAreRead() {
        String lists = "00010000" + "0000" + "000a" + "0018" + "0001" + "6b65726e" + "0008" + "0000" + "0001" + "0000"
                + "0001" + "0004" + "0002" + "0000" + "0001" + "0008";
        String subtable = "0002" + "0018" + "0004" + "0000" + "0022" + "002c" + "0002" + "0002" + "0000" + "0000"
                + "0005" + "ffce";
        String coverageAndClasses = "0002" + "0001" + "000a000c0000" + "0001" + "000b" + "0002" + "00010001" + "0002"
                + "0001" + "001400160001";
        PairPositions pairs = new PairPositions(HexFormat.of().parseHex(lists + subtable + coverageAndClasses));
        assertThat(
                List.of(pairs.kerning(11, 21), pairs.kerning(12, 30), pairs.kerning(10, 21), pairs.kerning(13, 21)),
                contains(-50, 5, 0, 0));
    }

    @Test
    void cubicsBecomeQuadraticsWithinAThousandthOfTheEm() {
        GeneralPath wave = new GeneralPath();
        wave.moveTo(0, 0);
        wave.curveTo(900, 800, 100, -800, 1000, 0);
        List<Line2D> exact = new ArrayList<>();
        double[] point = new double[6];
        double[] last = new double[2];
        for (var steps = new FlatteningPathIterator(wave.getPathIterator(null), 0.01, 20);
                !steps.isDone();
                steps.next()) {
            steps.currentSegment(point);
            exact.add(new Line2D.Double(last[0], last[1], point[0], point[1]));
            last = point.clone();
        }
        double x = 0;
        double y = 0;
        int curves = 0;
        for (ShapeRecord record : GlyphPaths.toShape(wave, 1024).records()) {
            if (record instanceof ShapeRecord.CurvedEdge edge) {
                // The error is greatest about a fifth of the way along.
                double nearX = (x + 0.36 * edge.controlDeltaX() + 0.04 * edge.anchorDeltaX()) / 20;
                double nearY = -(y + 0.36 * edge.controlDeltaY() + 0.04 * edge.anchorDeltaY()) / 20;
                assertThat(
                        exact.stream()
                                .mapToDouble(line -> line.ptSegDist(nearX, nearY))
                                .min()
                                .orElseThrow(),
                        lessThan(1.0));
                x += edge.controlDeltaX() + edge.anchorDeltaX();
                y += edge.controlDeltaY() + edge.anchorDeltaY();
                curves++;
            }
        }
        assertThat(curves, greaterThan(3));
    }

    @Test
    void aDamagedFontIsRefused() throws IOException {
        byte[] file = sans();
        assertThat(
                assertThrows(SwfException.class, () -> FontFile.of(Bytes.copyOf(file, 0, 5000)))
                        .getMessage(),
                containsString("cannot be read"));
        assertThat(
                assertThrows(SwfException.class, () -> FontFile.of(Bytes.copyOf(file, 1, 5000)))
                        .getMessage(),
                containsString("not a TrueType"));
    }
}
