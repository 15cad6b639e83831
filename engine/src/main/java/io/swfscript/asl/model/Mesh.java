package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Subdivision;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.MeshChunks;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shape of editable faces. In a subdivision shape they are the cage of a smoother surface. */
public final class Mesh extends Shape3D {
    private static final int MOST_LEVELS = 7;

    private final Slot<Integer> levels;
    private MeshData data;

    /** What the chunk holds; null for a mesh that was never saved. */
    private @Nullable Geometry stored;

    private @Nullable Geometry dividedCage;
    private SoftReference<Geometry> cached = new SoftReference<>(null);

    Mesh(Chunk chunk, Shapes owner) {
        super(chunk, owner, chunk.name().equals("mesh") ? Kind.MESH : Kind.SUBDIVISION);
        levels = place.in("working").slot(Codec.INT, 1);
        List<Material> materials =
                storedMaterials().stream().map(owner.materials::named).toList();
        materials = materials.isEmpty() ? List.of(super.material()) : materials;
        data = new MeshData(MeshChunks.read(chunk, materials.size()), materials);
        stored = place.flag("points") ? data.geometry().snapshot() : null;
    }

    /** {@code parameters} are the chunks that only the former kind of shape has. */
    static Mesh inPlaceOf(Shape3D former, Kind kind, MeshData content, List<String> parameters) {
        if (kind != Kind.MESH && kind != Kind.SUBDIVISION) {
            throw new IllegalArgumentException("a shape cannot be converted to " + kind);
        }
        Chunk chunk = former.chunk.copy(kind == Kind.MESH ? "mesh" : "subdivision");
        chunk.removeIf(child -> parameters.contains(child.name()));
        Mesh mesh = new Mesh(chunk, former.owner);
        mesh.data = new MeshData(content.geometry().copy(), content.materials());
        mesh.setMarked(former.isMarked());
        mesh.setSelected(former.isSelected());
        if (kind == Kind.SUBDIVISION) {
            mesh.setLevels(2);
        }
        former.owner.replace(former, mesh);
        return mesh;
    }

    /** The faces that can be edited, with their materials and flags. */
    public MeshData data() {
        return data;
    }

    /** That of {@link #data}. */
    public Geometry geometry() {
        return data.geometry();
    }

    /** Removes all points, and keeps the materials. */
    public void clear() {
        data = new MeshData(new Geometry(), data.materials());
    }

    /** How often the cage is divided; 0 for a plain mesh. */
    public int levels() {
        return kind() == Kind.MESH ? 0 : Primitive.clamp(levels.get(), 0, MOST_LEVELS);
    }

    /** From 0 to 7, for a subdivision shape. */
    public void setLevels(int count) {
        if (kind() == Kind.MESH) {
            throw new IllegalStateException(this + " is not a subdivision shape");
        }
        levels.set(Primitive.clamp(count, 0, MOST_LEVELS));
        cached.clear();
    }

    @Override
    public Material material() {
        return data.materials().get(0);
    }

    @Override
    public void setMaterial(Material value) {
        data.setMaterial(0, value);
    }

    @Override
    public MeshData meshData(Effort effort) {
        if (levels() == 0) {
            return data.snapshot();
        }
        Geometry divided = cached.get();
        if (divided == null || dividedCage != geometry().snapshot()) {
            divided = Subdivision.of(geometry().snapshot(), levels(), effort).snapshot();
            dividedCage = geometry().snapshot();
            cached = new SoftReference<>(divided);
        }
        return new MeshData(divided, data.materials());
    }

    @Override
    public Mesh convertTo(Kind wanted, Effort effort) {
        return wanted == kind()
                ? this
                : inPlaceOf(
                        this,
                        wanted,
                        meshData(effort),
                        List.of("working", "divisions", "points", "edges", "texcoords", "faces", "materiallist"));
    }

    @Override
    void store() {
        List<String> names =
                data.materials().stream().map(owner.materials::nameFor).toList();
        if (!names.equals(storedMaterials())) {
            Chunk list = new Chunk("materiallist");
            names.forEach(name -> list.add(Chunk.of("materialname", Strings.encode(name))));
            chunk.replace(chunk.child("materiallist"), list);
            super.store();
        }
        if (stored != geometry().snapshot()) {
            MeshChunks.write(geometry(), chunk);
            stored = geometry().snapshot();
        }
        chunk.sort(MeshChunks.ORDER);
    }

    @Override
    public String toString() {
        return super.toString() + " of " + data;
    }

    private List<String> storedMaterials() {
        return place.in("materiallist").children("materialname").stream()
                .map(name -> name.values().string())
                .toList();
    }
}
