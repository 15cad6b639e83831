package io.swfscript.sswf.internal.object;

import io.swfscript.swf.Movie;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.tag.Asset;
import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.DefineEditText;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineGlyphs;
import io.swfscript.swf.tag.DefineMorphShape;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.tag.DefineSprite;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.ExportAssets;
import io.swfscript.swf.tag.Tag;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What another movie exports. */
final class Exports {
    private final Map<String, Integer> ids = new TreeMap<>();
    private final Map<Integer, Symbol.Kind> kinds = new HashMap<>();
    private final Map<Integer, DefineFont> fonts = new HashMap<>();

    Exports(Movie movie) {
        for (Tag tag : movie.tags()) {
            if (tag instanceof ExportAssets export) {
                export.assets().forEach(asset -> ids.put(asset.name(), asset.id()));
            } else if (tag instanceof DefineFont font) {
                fonts.put(font.id(), font);
                kinds.put(font.id(), Symbol.Kind.FONT);
            } else if (tag instanceof DefineGlyphs font) {
                kinds.put(font.id(), Symbol.Kind.FONT);
            } else if (tag instanceof Asset asset) {
                kinds.put(asset.id(), asset instanceof DefineSound ? Symbol.Kind.SOUND : Symbol.Kind.IMAGE);
            } else if (tag instanceof DefineShape shape) {
                kinds.put(shape.id(), Symbol.Kind.SHAPE);
            } else if (tag instanceof DefineMorphShape shape) {
                kinds.put(shape.id(), Symbol.Kind.SHAPE);
            } else if (tag instanceof DefineSprite sprite) {
                kinds.put(sprite.id(), Symbol.Kind.SPRITE);
            } else if (tag instanceof DefineButton button) {
                kinds.put(button.id(), Symbol.Kind.BUTTON);
            } else if (tag instanceof DefineText text) {
                kinds.put(text.id(), Symbol.Kind.TEXT);
            } else if (tag instanceof DefineEditText field) {
                kinds.put(field.id(), Symbol.Kind.TEXT_FIELD);
            }
        }
    }

    Set<String> names() {
        return ids.keySet();
    }

    Symbol.Kind kindOf(String name) {
        return kinds.getOrDefault(ids.get(name), Symbol.Kind.UNKNOWN);
    }

    @Nullable
    DefineFont fontOf(String name) {
        return fonts.get(ids.get(name));
    }
}
