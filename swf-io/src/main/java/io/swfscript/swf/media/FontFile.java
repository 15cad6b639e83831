package io.swfscript.swf.media;

import io.swfscript.swf.build.Typeface;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.awt.geom.GeneralPath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalHeaderTable;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFTable;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A TrueType or OpenType font. Glyphs are converted when they are first asked for. */
public final class FontFile implements Typeface {
    private static final int SYMBOL_AREA = 0xF000;

    private final OpenTypeFont font;
    private final int unitsPerEm;
    private final char[] glyphIds = new char[Character.MAX_VALUE + 1];
    private final BitSet codes = new BitSet();
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private final Metrics metrics;
    private final @Nullable PairPositions pairs;
    private final @Nullable KerningSubtable kernTable;
    private final String family;
    private final int flags;

    private FontFile(byte[] file) throws IOException {
        font = new OTFParser().parse(new RandomAccessReadBuffer(file));
        unitsPerEm = font.getUnitsPerEm();
        CmapLookup characters = font.getUnicodeCmapLookup(false);
        for (int code = ' '; code < glyphIds.length; code++) {
            int id = characters.getGlyphId(code);
            glyphIds[code] = (char)
                    (id == 0 && code <= 0xFF && font.getCmap().getSubtable(3, 0) != null
                            ? characters.getGlyphId(SYMBOL_AREA + code)
                            : id);
            codes.set(code, glyphIds[code] != 0);
        }
        HorizontalHeaderTable lines = font.getHorizontalHeader();
        metrics = new Metrics(scaled(lines.getAscender()), scaled(-lines.getDescender()), scaled(lines.getLineGap()));
        TTFTable gpos = font.getTableMap().get("GPOS");
        pairs = gpos == null ? null : new PairPositions(font.getTableBytes(gpos));
        kernTable = font.getKerning() == null ? null : font.getKerning().getHorizontalKerningSubtable();
        family = font.getNaming() == null
                ? ""
                : Objects.toString(font.getNaming().getFontFamily(), "");
        int style = font.getHeader().getMacStyle();
        flags = ((style & 1) != 0 ? DefineFont.BOLD : 0) | ((style & 2) != 0 ? DefineFont.ITALIC : 0);
    }

    public static FontFile of(Bytes file) {
        byte[] bytes = file.toArray();
        String signature = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (signature.startsWith("wOF") || signature.equals("ttcf")) {
            throw new SwfException("this is a " + (signature.equals("ttcf") ? "collection of fonts" : "WOFF font")
                    + "; convert it to one TrueType or OpenType file");
        }
        if (!List.of("\0\1\0\0", "OTTO", "true").contains(signature)) {
            throw new SwfException("this is not a TrueType or OpenType font");
        }
        return guard(() -> new FontFile(bytes));
    }

    /** FontBox reports damage with all kinds of exception, some only when a glyph is read. */
    private static <T> T guard(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            throw new SwfException("the font cannot be read: "
                    + (e instanceof IOException && e.getMessage() != null ? e.getMessage() : "it is damaged"));
        }
    }

    public String family() {
        return family;
    }

    /** Bold and italic, as {@link DefineFont} has them. */
    public int flags() {
        return flags;
    }

    @Override
    public @Nullable Glyph glyph(int code) {
        return codes.get(code) ? glyphs.computeIfAbsent(code, unused -> guard(() -> convert(glyphIds[code]))) : null;
    }

    private synchronized Glyph convert(int id) throws IOException {
        GeneralPath path;
        if (font.isPostScript()) {
            path = font.getCFF().getFont().getType2CharString(id).getPath();
        } else {
            GlyphData data = font.getGlyph().getGlyph(id);
            path = data == null ? new GeneralPath() : data.getPath();
        }
        return new Glyph(GlyphPaths.toShape(path, unitsPerEm), scaled(font.getAdvanceWidth(id)));
    }

    @Override
    public BitSet codes() {
        return (BitSet) codes.clone();
    }

    @Override
    public int kerning(int first, int second) {
        if (!codes.get(first) || !codes.get(second)) {
            return 0;
        }
        if (pairs != null && !pairs.isEmpty()) {
            return scaled(guard(() -> pairs.kerning(glyphIds[first], glyphIds[second])));
        }
        return kernTable == null ? 0 : scaled(kernTable.getKerning(glyphIds[first], glyphIds[second]));
    }

    @Override
    public Metrics metrics() {
        return metrics;
    }

    private int scaled(int units) {
        return (int) Math.round((double) units * EM / unitsPerEm);
    }
}
