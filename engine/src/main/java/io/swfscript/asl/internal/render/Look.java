package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.model.Surface;
import io.swfscript.swf.type.Color;
import java.util.List;

/** A surface as it was when a shot was taken, with each color multiplied by its factor. */
record Look(
        Point3 glow, Point3 diffuse, Point3 specular, float alpha, float brilliance, float roughness, boolean toon) {
    private static final int TOON_TONES = 2;

    static Look of(Surface surface) {
        return new Look(
                share(surface, Surface.Channel.AMBIENT).plus(share(surface, Surface.Channel.EMISSIVE)),
                share(surface, Surface.Channel.DIFFUSE),
                share(surface, Surface.Channel.SPECULAR),
                surface.alpha(),
                surface.brilliance(),
                surface.roughness(),
                surface.isToon());
    }

    private static Point3 share(Surface surface, Surface.Channel channel) {
        return surface.color(channel).times(surface.factor(channel));
    }

    /** Phong's model at one point. {@code normal} and {@code toViewer} have length 1. */
    Color shade(Point3 point, Point3 normal, Point3 toViewer, List<Lamp> lamps) {
        Point3 sum = glow;
        for (Lamp lamp : lamps) {
            Point3 toLamp = lamp.directionFrom(point);
            float cosine = normal.dot(toLamp);
            if (cosine > 0) {
                double spread = StrictMath.pow(cosine, brilliance);
                double gleam = StrictMath.pow(
                        Math.max(0, normal.times(2 * cosine).minus(toLamp).dot(toViewer)), roughness);
                Point3 reflected = diffuse.times((float) (toon ? Math.ceil(spread * TOON_TONES) / TOON_TONES : spread))
                        .plus(specular.times((float) (toon ? Math.rint(gleam) : gleam)));
                Point3 light = lamp.colorAt(point);
                sum = sum.plus(
                        new Point3(reflected.x() * light.x(), reflected.y() * light.y(), reflected.z() * light.z()));
            }
        }
        return colorOf(sum, alpha);
    }

    static Color colorOf(Point3 color, float alpha) {
        return new Color(level(color.x()), level(color.y()), level(color.z()), level(alpha));
    }

    private static int level(float share) {
        return Math.round(255 * Floats.clamp(share, 0, 1));
    }
}
