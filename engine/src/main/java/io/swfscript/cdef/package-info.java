/**
 * The c.def language as the engine {@code cdef}. This is its entry point, which may use the packages beneath it.
 */
@NullMarked
package io.swfscript.cdef;

import org.jspecify.annotations.NullMarked;
