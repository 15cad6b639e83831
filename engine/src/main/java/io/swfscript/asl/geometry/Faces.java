package io.swfscript.asl.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The faces of a {@link Geometry}, counted from 0. Their corners are counted through all faces, from 0 too. */
public final class Faces {
    private static final int SHOWS_BACK = 1;
    private static final int TEXTURED = 2;
    private static final int FLAG_BITS = 2;

    private final Column ends;

    /** The material, above the flags. */
    private final Column styles;

    private final Column points;
    private final Column texCoords;

    Faces() {
        this(new Column(), new Column(), new Column(), new Column());
    }

    private Faces(Column ends, Column styles, Column points, Column texCoords) {
        this.ends = ends;
        this.styles = styles;
        this.points = points;
        this.texCoords = texCoords;
    }

    public int count() {
        return ends.size();
    }

    public int cornerCount() {
        return points.size();
    }

    public int firstCorner(int face) {
        return face == 0 ? 0 : ends.get(face - 1);
    }

    public int sides(int face) {
        return ends.get(face) - firstCorner(face);
    }

    /** The corner at {@code position}, going round the face as often as that takes. */
    public int corner(int face, int position) {
        return firstCorner(face) + Math.floorMod(position, sides(face));
    }

    /** An index into the mesh's materials. */
    public int material(int face) {
        return styles.get(face) >>> FLAG_BITS;
    }

    public boolean showsBack(int face) {
        return (styles.get(face) & SHOWS_BACK) != 0;
    }

    public boolean isTextured(int face) {
        return (styles.get(face) & TEXTURED) != 0;
    }

    public int pointAt(int corner) {
        return points.get(corner);
    }

    /** Has a meaning only if the corner's face is textured. */
    public int texCoordAt(int corner) {
        return texCoords.get(corner);
    }

    void add(int material, boolean showsBack, int[] cornerPoints, int @Nullable [] cornerTexCoords) {
        for (int i = 0; i < cornerPoints.length; i++) {
            points.add(cornerPoints[i]);
            texCoords.add(cornerTexCoords == null ? 0 : cornerTexCoords[i]);
        }
        ends.add(points.size());
        styles.add(style(material, showsBack, cornerTexCoords != null));
    }

    void setMaterial(int face, int material) {
        styles.set(face, style(material, showsBack(face), isTextured(face)));
    }

    void setTextured(int face, boolean textured) {
        styles.set(face, style(material(face), showsBack(face), textured));
    }

    void setPoint(int corner, int point) {
        points.set(corner, point);
    }

    void setTexCoord(int corner, int texCoord) {
        texCoords.set(corner, texCoord);
    }

    Faces snapshot() {
        return new Faces(ends.snapshot(), styles.snapshot(), points.snapshot(), texCoords.snapshot());
    }

    Faces without(BitSet removed, int[] pointNumbers) {
        Faces kept = new Faces();
        for (int face = removed.nextClearBit(0); face < count(); face = removed.nextClearBit(face + 1)) {
            for (int corner = firstCorner(face); corner < ends.get(face); corner++) {
                kept.points.add(pointNumbers[pointAt(corner)]);
                kept.texCoords.add(texCoordAt(corner));
            }
            kept.ends.add(kept.points.size());
            kept.styles.add(styles.get(face));
        }
        return kept;
    }

    private static int style(int material, boolean showsBack, boolean textured) {
        return material << FLAG_BITS | (showsBack ? SHOWS_BACK : 0) | (textured ? TEXTURED : 0);
    }
}
