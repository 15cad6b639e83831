package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** One side of a {@link Material}. Colors have parts from 0 to 1, and are saved in 256 levels. */
@SuppressWarnings("EnumOrdinal") // Its lists have an entry for each constant.
public final class Surface {
    /** A share of the light that leaves a surface. */
    public enum Channel {
        AMBIENT(224, 0.3f, "ambient", "ambiant"),
        DIFFUSE(224, 0.7f, "diffuse"),
        SPECULAR(255, 0.2f, "specular"),
        EMISSIVE(0, 0, "emissive");

        private final float gray;
        private final float factor;
        private final String name;
        private final String formerName;

        Channel(int gray, float factor, String name) {
            this(gray, factor, name, name);
        }

        Channel(int gray, float factor, String name, String formerName) {
            this.gray = gray / 255f;
            this.factor = factor;
            this.name = name;
            this.formerName = formerName;
        }

        private Place in(Place surface) {
            return surface.in(name, formerName);
        }
    }

    /** What a texture does, in the order of ASL's constants. The first four are the channels. */
    public enum Use {
        AMBIENT,
        DIFFUSE,
        SPECULAR,
        EMISSIVE,
        TRANSPARENCY,
        BUMPMAP,
        ENVIRONMENT,
        NORMALMAP
    }

    private static final String[] LOCK = {"lockambientdiffuse", "lockambiantdiffuse", "lockambdiff"};

    private final Place place;
    private final List<Slot<Point3>> colors = new ArrayList<>();
    private final List<Slot<Float>> factors = new ArrayList<>();
    private final List<TextureMap> maps = new ArrayList<>();
    private final Slot<Float> alpha;
    private final Slot<Float> brilliance;
    private final Slot<Float> roughness;

    Surface(Place place, Catalog<Texture> textures) {
        this.place = place;
        for (Channel channel : Channel.values()) {
            colors.add(channel.in(place)
                    .in("rgb")
                    .slot(Codec.COLOR, new Point3(channel.gray, channel.gray, channel.gray)));
            factors.add(channel.in(place).in("factor").slot(Codec.FLOAT, channel.factor));
            maps.add(new TextureMap(channel.in(place), textures));
        }
        for (Use use : EnumSet.range(Use.TRANSPARENCY, Use.NORMALMAP)) {
            maps.add(new TextureMap(placeOfMap(use.name().toLowerCase(Locale.ROOT)), textures));
        }
        alpha = place.in("alpha").slot(Codec.LEVEL, 1f);
        brilliance = place.in("brilliance").slot(Codec.FLOAT, 1f);
        roughness = place.in("phongsize").slot(Codec.FLOAT, 32f);
    }

    private Place placeOfMap(String kind) {
        return place.in(
                "map",
                map -> Place.of(map).in("kind").slot(Codec.STRING, "").get().equals(kind),
                () -> {
                    Chunk map = new Chunk("map");
                    map.add(Chunk.of("kind", Strings.encode(kind)));
                    return map;
                });
    }

    public Point3 color(Channel channel) {
        return colors.get(source(channel).ordinal()).get();
    }

    public void setColor(Channel channel, Point3 color) {
        int index = source(channel).ordinal();
        colors.get(index).set(new Point3(unit(color.x()), unit(color.y()), unit(color.z())));
        // A block that lacks its factor would be read differently by other programs.
        factors.get(index).set(factors.get(index).get());
    }

    public float factor(Channel channel) {
        return factors.get(channel.ordinal()).get();
    }

    public void setFactor(Channel channel, float value) {
        colors.get(channel.ordinal()).set(colors.get(channel.ordinal()).get());
        factors.get(channel.ordinal()).set(Math.max(0, value));
    }

    /** Whether the ambient color is the diffuse one. */
    public boolean isLocked() {
        return place.flag(LOCK);
    }

    public void setLocked(boolean value) {
        place.setFlag(value, LOCK);
    }

    /** Whether it is drawn in a few flat tones. */
    public boolean isToon() {
        return place.flag("toon");
    }

    public void setToon(boolean value) {
        place.setFlag(value, "toon");
    }

    /** From 0 for invisible to 1 for opaque. */
    public float alpha() {
        return alpha.get();
    }

    public void setAlpha(float value) {
        alpha.set(unit(value));
    }

    /** The exponent of diffuse light. */
    public float brilliance() {
        return brilliance.get();
    }

    public void setBrilliance(float value) {
        brilliance.set(Math.max(0, value));
    }

    /** The exponent of specular light. */
    public float roughness() {
        return roughness.get();
    }

    public void setRoughness(float value) {
        roughness.set(Math.max(0, value));
    }

    public TextureMap map(Use use) {
        return maps.get(use.ordinal());
    }

    /** Takes the values that a chunk holds only to 256 levels. */
    void takeLevelsOf(Surface other) {
        for (Channel channel : Channel.values()) {
            if (!color(channel).equals(other.color(channel))) {
                setColor(channel, other.color(channel));
            }
        }
        if (alpha() != other.alpha()) {
            setAlpha(other.alpha());
        }
    }

    private Channel source(Channel channel) {
        return channel == Channel.AMBIENT && isLocked() ? Channel.DIFFUSE : channel;
    }

    private static float unit(float value) {
        return Floats.clamp(value, 0, 1);
    }
}
