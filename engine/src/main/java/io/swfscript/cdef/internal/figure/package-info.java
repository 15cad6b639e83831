/**
 * What a c.def program draws and moves along, with y pointing up. It uses swf-io's builders and the core's budget, and
 * knows nothing of syntax.
 */
@NullMarked
package io.swfscript.cdef.internal.figure;

import org.jspecify.annotations.NullMarked;
