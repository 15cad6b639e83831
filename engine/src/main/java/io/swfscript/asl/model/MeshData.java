package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Faces;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Faces with their materials, and with flags on their points, edges and faces. */
@SuppressWarnings("EnumOrdinal") // Its lists have an entry for each constant.
public final class MeshData {
    /** Neither is saved. */
    public enum Flag {
        SELECTED,
        MARKED
    }

    private final Geometry geometry;
    private final List<Material> materials;
    private final BitSet[][] flags = new BitSet[Flag.values().length][Part.values().length];

    MeshData(Geometry geometry, List<Material> materials) {
        this.geometry = geometry;
        this.materials = new ArrayList<>(materials);
        for (BitSet[] row : flags) {
            Arrays.setAll(row, part -> new BitSet());
        }
    }

    /** Only that of {@link Mesh#data} can be changed. Remove parts with {@link #delete}, so that the flags follow. */
    public Geometry geometry() {
        return geometry;
    }

    /** What the faces' material indices lead to. There is at least one. */
    public List<Material> materials() {
        return Collections.unmodifiableList(materials);
    }

    /** Returns its index. */
    public int addMaterial(Material material) {
        materials.add(material);
        return materials.size() - 1;
    }

    public void setMaterial(int index, Material material) {
        materials.set(index, material);
    }

    /** Returns how many it removed. A mesh without faces keeps its first. */
    public int removeUnusedMaterials() {
        Faces faces = geometry.faces();
        BitSet used = new BitSet();
        used.set(0, faces.count() == 0);
        IntStream.range(0, faces.count()).map(faces::material).forEach(used::set);
        int[] kept = used.stream().toArray();
        int removed = materials.size() - kept.length;
        if (removed > 0) {
            for (int face = 0; face < faces.count(); face++) {
                geometry.setMaterial(face, Arrays.binarySearch(kept, faces.material(face)));
            }
            List<Material> rest = Arrays.stream(kept).mapToObj(materials::get).toList();
            materials.clear();
            materials.addAll(rest);
        }
        return removed;
    }

    /** The live set of the parts that have the flag, each counted from 0. */
    public BitSet flagged(Flag flag, Part part) {
        return flags[flag.ordinal()][part.ordinal()];
    }

    /**
     * Deletes parts, and the edges and faces that need them. The edges of a deleted face stay. The rest are
     * numbered anew.
     */
    public void delete(Part part, BitSet indices) {
        BitSet[] removed = {new BitSet(), new BitSet(), new BitSet()};
        removed[part.ordinal()] = indices.get(0, geometry.count(part));
        geometry.remove(removed[0], removed[1], removed[2]);
        for (BitSet[] row : flags) {
            Arrays.setAll(row, i -> closeGaps(row[i], removed[i]));
        }
    }

    /** The faces and flags as they are now. */
    MeshData snapshot() {
        MeshData copy = new MeshData(geometry.snapshot(), materials);
        for (int flag = 0; flag < flags.length; flag++) {
            for (int part = 0; part < flags[flag].length; part++) {
                copy.flags[flag][part].or(flags[flag][part]);
            }
        }
        return copy;
    }

    private static BitSet closeGaps(BitSet flagged, BitSet removed) {
        BitSet kept = new BitSet();
        int next = 0;
        for (int i = removed.nextClearBit(0); i < flagged.length(); i = removed.nextClearBit(i + 1)) {
            kept.set(next++, flagged.get(i));
        }
        return kept;
    }

    @Override
    public String toString() {
        return geometry.pointCount() + " points, " + geometry.faces().count() + " faces";
    }
}
