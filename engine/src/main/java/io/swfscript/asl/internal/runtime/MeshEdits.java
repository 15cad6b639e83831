package io.swfscript.asl.internal.runtime;

import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The meshes that a script has opened, each with the face that it is adding. A call that fails gives the manual's
 * value and a warning, which says why.
 */
public final class MeshEdits {
    // With room for the arrays to grow, and for the edges and normals that follow.
    private static final int BYTES_PER_POINT = 32;
    private static final int BYTES_PER_CORNER = 24;

    private static final class Edit {
        final Span opened;
        int[] points = new int[4];
        int[] texCoords = new int[4];
        int corners = -1;
        int material;
        boolean textured;
        int texCoord;

        Edit(Span opened) {
            this.opened = opened;
        }
    }

    private final Warnings warnings;
    private final Budget budget;
    private final Map<Mesh, Edit> open = new LinkedHashMap<>();

    MeshEdits(Warnings warnings, Budget budget) {
        this.warnings = warnings;
        this.budget = budget;
    }

    public boolean open(Shape3D shape, Span call) {
        return shape instanceof Mesh mesh && open.putIfAbsent(mesh, new Edit(call)) == null;
    }

    public boolean close(Shape3D shape) {
        if (shape instanceof Mesh mesh && open.remove(mesh) != null) {
            mesh.geometry().snapshot();
            return true;
        }
        return false;
    }

    public int addPoint(Mesh mesh, Point3 point, Span call) {
        budget.retain(BYTES_PER_POINT);
        return editOf(mesh, call) == null ? -1 : mesh.geometry().addPoint(point);
    }

    public int addTexCoord(Mesh mesh, Point2 uv, Span call) {
        budget.retain(BYTES_PER_POINT / 2);
        return editOf(mesh, call) == null ? -1 : mesh.geometry().addTexCoord(uv);
    }

    public int openFace(Mesh mesh, int material, boolean textured, Span call) {
        Edit edit = editOf(mesh, call);
        if (edit == null) {
            return 0;
        }
        if (edit.corners >= 0) {
            return fail(call, "the face before this one was not closed", 0);
        }
        if (material < 0 || material >= mesh.data().materials().size()) {
            return fail(call, "the mesh has no material " + material + ", so no face is added", 0);
        }
        edit.corners = 0;
        edit.material = material;
        edit.textured = textured;
        edit.texCoord = 0;
        return mesh.geometry().faces().count();
    }

    public int setTexCoord(Mesh mesh, int index, Span call) {
        Edit edit = faceOf(mesh, call);
        if (edit == null || index < 0 || index >= mesh.geometry().texCoordCount()) {
            return fail(call, "the mesh has no texture coordinate " + index, -1);
        }
        edit.texCoord = index;
        return index;
    }

    public int addCorner(Mesh mesh, int point, Span call) {
        Edit edit = faceOf(mesh, call);
        if (edit == null || point < 0 || point >= mesh.geometry().pointCount()) {
            return fail(call, "the mesh has no point " + point, -1);
        }
        budget.retain(BYTES_PER_CORNER);
        if (edit.corners == edit.points.length) {
            edit.points = Arrays.copyOf(edit.points, 2 * edit.corners);
            edit.texCoords = Arrays.copyOf(edit.texCoords, 2 * edit.corners);
        }
        edit.points[edit.corners] = point;
        edit.texCoords[edit.corners++] = edit.texCoord;
        return point;
    }

    public int closeFace(Mesh mesh, Span call) {
        Edit edit = faceOf(mesh, call);
        if (edit == null) {
            return 0;
        }
        int corners = edit.corners;
        edit.corners = -1;
        if (corners < 3) {
            return fail(call, "a face needs 3 corners or more, so this one of " + corners + " is not added", 0);
        }
        Geometry geometry = mesh.geometry();
        boolean textured = edit.textured && geometry.texCoordCount() > 0;
        geometry.addFace(
                edit.material,
                false,
                Arrays.copyOf(edit.points, corners),
                textured ? Arrays.copyOf(edit.texCoords, corners) : null);
        return 1;
    }

    /** Returns the mesh, which is about to be numbered anew; or refuses if an open face holds its old numbers. */
    public Mesh betweenFaces(Mesh mesh) {
        Edit edit = open.get(mesh);
        if (edit != null && edit.corners >= 0) {
            throw new ScriptError("nothing can be removed from a mesh while a face is open")
                    .hint("call CloseFace() first");
        }
        budget.step(mesh.geometry().size() / 8);
        return mesh;
    }

    void warnOfOpenMeshes() {
        open.values()
                .forEach(edit -> warnings.add(
                        edit.opened, "this mesh is never closed", "Anim8or would drop its changes; call Close()"));
    }

    private @Nullable Edit editOf(Mesh mesh, Span call) {
        Edit edit = open.get(mesh);
        if (edit == null) {
            warnings.add(call, "nothing is added, since the mesh is not open", "call Open() first");
        }
        return edit;
    }

    private @Nullable Edit faceOf(Mesh mesh, Span call) {
        Edit edit = editOf(mesh, call);
        if (edit != null && edit.corners < 0) {
            warnings.add(call, "no face is open", "call OpenFace() first");
            return null;
        }
        return edit;
    }

    private int fail(Span call, String reason, int result) {
        warnings.add(call, reason, null);
        return result;
    }
}
