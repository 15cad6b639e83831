/**
 * Checks the types of an SFAL program and compiles it to closures. At run time an int is an Integer, an array an {@code
 * Object[]}, and a shape a {@code Figure} or a {@code Group}. It uses the syntax tree, swf-io's builders and the core.
 */
@NullMarked
package io.swfscript.sfal.internal.eval;

import org.jspecify.annotations.NullMarked;
