/**
 * c.def's grammar and syntax tree. It uses only the core.
 */
@NullMarked
package io.swfscript.cdef.internal.syntax;

import org.jspecify.annotations.NullMarked;
