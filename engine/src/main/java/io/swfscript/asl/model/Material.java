package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Place;
import org.jspecify.annotations.Nullable;

/** How faces look, from the front and from behind. */
public final class Material extends Named {
    /** A side of a face. */
    public enum Side {
        FRONT,
        BACK
    }

    /** The name of the material that shapes start with. */
    public static final String DEFAULT = " -- default --";

    private static final String BACK_SURFACE = "backsurface";

    private final Catalog<Texture> textures;
    private final Surface front;
    private final Catalog<Attribute> attributes;
    private @Nullable Surface back;

    Material(Chunk chunk, Catalog<Texture> textures) {
        super(chunk);
        this.textures = textures;
        front = new Surface(place.in("surface"), textures);
        back = place.flag(BACK_SURFACE) ? new Surface(place.in(BACK_SURFACE), textures) : null;
        attributes = new Catalog<>(chunk, "attribute", Attribute::new);
    }

    /** The back of a material that is not two-sided is its front. */
    public Surface surface(Side side) {
        return side == Side.BACK && back != null ? back : front;
    }

    /** Sets the ambient and the diffuse color of the front, with parts from 0 to 1. */
    public void setColor(Point3 color) {
        front.setColor(Surface.Channel.AMBIENT, color);
        front.setColor(Surface.Channel.DIFFUSE, color);
    }

    public boolean isTwoSided() {
        return back != null;
    }

    /** A new back starts as a copy of the front. */
    public void setTwoSided(boolean value) {
        if (value && back == null) {
            back = new Surface(Place.of(chunk.add(chunk.ensure("surface").copy(BACK_SURFACE))), textures);
            back.takeLevelsOf(front);
        } else if (!value) {
            place.setFlag(false, BACK_SURFACE);
            back = null;
        }
    }

    public Catalog<Attribute> attributes() {
        return attributes;
    }
}
