/**
 * Compiles a c.def program to closures over one run's state. It uses the syntax tree, the figures and the core.
 */
@NullMarked
package io.swfscript.cdef.internal.eval;

import org.jspecify.annotations.NullMarked;
