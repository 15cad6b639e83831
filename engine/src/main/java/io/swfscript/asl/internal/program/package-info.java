/**
 * Joins the parts of ASL into a program that the JSR-223 adapter can run, and runs the scripts of a scene's
 * controllers.
 */
@NullMarked
package io.swfscript.asl.internal.program;

import org.jspecify.annotations.NullMarked;
