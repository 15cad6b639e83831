package io.swfscript.asl.internal.runtime;

import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.MeshData;
import io.swfscript.asl.model.PathShape;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The operators and conversions that take more than one JVM instruction. */
public final class Operations {
    private static final int BYTES_PER_MATRIX = 160;

    private Operations() {}

    public static int divide(int dividend, int divisor) {
        return dividend / checked(divisor);
    }

    public static int remainder(int dividend, int divisor) {
        return dividend % checked(divisor);
    }

    private static int checked(int divisor) {
        if (divisor == 0) {
            throw new ScriptError("division by zero");
        }
        return divisor;
    }

    public static String join(Budget budget, String left, String right) {
        long length = (long) left.length() + right.length();
        budget.need(Budget.bytesOfText(length));
        budget.scan(length);
        return left.concat(right);
    }

    public static int compare(Budget budget, String left, String right) {
        budget.scan(Math.min(left.length(), right.length()));
        return left.compareTo(right);
    }

    public static Point2 point2(float x, float y) {
        return new Point2(x, y);
    }

    public static Point3 point3(float x, float y, float z) {
        return new Point3(x, y, z);
    }

    public static Quaternion quaternion(float x, float y, float z, float w) {
        return new Quaternion(x, y, z, w);
    }

    static Object vector(Type type, float[] parts, int first) {
        return switch (type) {
            case POINT2 -> new Point2(parts[first], parts[first + 1]);
            case POINT3 -> new Point3(parts[first], parts[first + 1], parts[first + 2]);
            default -> new Quaternion(parts[first], parts[first + 1], parts[first + 2], parts[first + 3]);
        };
    }

    public static Integer boxInt(int value) {
        return value;
    }

    public static Float boxFloat(float value) {
        return value;
    }

    /** Counts the memory of a value that takes the place of {@code former}, and returns it. */
    public static @Nullable Object hold(Budget budget, @Nullable Object value, @Nullable Object former) {
        budget.retain(bytesOf(value) - bytesOf(former));
        return value;
    }

    private static long bytesOf(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty() ? 0 : Budget.bytesOfText(text.length());
        }
        if (value instanceof MeshData data) {
            return data.geometry().bytes();
        }
        return value instanceof TriData data
                ? data.triangles().bytes()
                : value instanceof Transform ? BYTES_PER_MATRIX : 0;
    }

    /** The handle as the class whose member is wanted. A mesh stands for its data. */
    public static Object receiver(@Nullable Object handle, Class<?> wanted) {
        if (wanted.isInstance(handle)) {
            return handle;
        }
        if (wanted == MeshData.class && handle instanceof Mesh mesh) {
            return mesh.data();
        }
        if (handle == null) {
            throw new ScriptError("this is NULL, so it has no members");
        }
        String kind = wanted == MeshData.class
                ? "mesh"
                : wanted == PathShape.class ? "path" : wanted.getSimpleName().toLowerCase(Locale.ROOT);
        throw new ScriptError("only a " + kind + " has this member, and the shape is the " + handle)
                .hint(
                        kind.equals("mesh")
                                ? "use GetMeshData() to read any shape, or ConvertToMesh() to edit it"
                                : "ask GetKind() first");
    }
}
