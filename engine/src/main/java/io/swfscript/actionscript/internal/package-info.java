/**
 * The ActionScript compiler as SSWF uses it. A script is parsed once, bound to its template values and classes in each
 * run, and turned into bytecode when the version of its movie is known.
 */
@NullMarked
package io.swfscript.actionscript.internal;

import org.jspecify.annotations.NullMarked;
