/**
 * The text of an .an8 file as a tree of chunks, and typed fields over that tree. What no field changes is written back
 * as it was read. It uses the geometry package and the core's errors.
 */
@NullMarked
package io.swfscript.asl.internal.an8;

import org.jspecify.annotations.NullMarked;
