/**
 * Points, rotations and polygon meshes, with the tessellation of primitives and subdivision. It knows nothing of
 * projects, scripts or SWF. Axes are right-handed with y up, and the corners of a face run clockwise seen from outside.
 */
@NullMarked
package io.swfscript.asl.geometry;

import org.jspecify.annotations.NullMarked;
